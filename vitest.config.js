import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Generous, since no test measures time and some drive a browser on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

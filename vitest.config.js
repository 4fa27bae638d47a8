import { playwright } from "@vitest/browser-playwright";
import { transform } from "esbuild";
import { defineConfig } from "vitest/config";
import { ensureChromium, QUIET_ARGUMENTS } from "./scripts/chromium.js";
import { ensureFirefox } from "./scripts/firefox.js";

/** Tests that run inside a page. Those that need layout, focus or a browser's own behaviour say so by their name. */
const ON_ANY_DOM = "test/**/*.page.test.ts";
const IN_BROWSERS_ONLY = "test/**/*.browser.test.ts";
/** Tests that run in Node with the server DOM as their globals, as those for any DOM also do. */
const ON_THE_SERVER = "test/**/*.server.test.ts";

// Vite leaves standard decorators as they are, and no engine runs them yet.
const decorators = {
  name: "decorators",
  enforce: "pre",
  transform: (code, id) =>
    id.endsWith(".ts") && /^\s*@\w+\(/m.test(code) ? transform(code, { loader: "ts", target: "es2022" }) : null,
};

const browsers = [
  {
    browser: "chromium",
    provider: playwright({ launchOptions: { executablePath: ensureChromium(), args: QUIET_ARGUMENTS } }),
  },
];
if (process.env.WITH_FIREFOX) {
  const launchOptions = { channel: "moz-firefox", executablePath: ensureFirefox() };
  browsers.push({ browser: "firefox", provider: playwright({ launchOptions }) });
}

export default defineConfig({
  cacheDir: ".vite",
  plugins: [decorators],
  test: {
    // Generous, since no test measures time and some drive a browser on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: "node", include: ["test/**/*.test.ts"], exclude: [ON_ANY_DOM, IN_BROWSERS_ONLY, ON_THE_SERVER] },
      },
      {
        extends: true,
        test: { name: "server", include: [ON_ANY_DOM, ON_THE_SERVER], setupFiles: ["src/server/register.ts"] },
      },
      {
        extends: true,
        // On finding a new package Vite reloads the page, from which Firefox's run does not recover.
        optimizeDeps: { noDiscovery: true },
        test: {
          name: "browser",
          include: [ON_ANY_DOM, IN_BROWSERS_ONLY],
          // After the others, and one page at a time: only one can have the focus.
          sequence: { groupOrder: 1 },
          fileParallelism: false,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 1280, height: 720 },
            provider: playwright(),
            instances: browsers,
          },
        },
      },
    ],
  },
});

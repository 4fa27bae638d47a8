// `npm test`: gets everything ready, then hands its arguments to Vitest.
import { ensureBuilt } from "./dist.js";
import { binOf, fail, runNode } from "./project.js";

ensureBuilt();

// Imported late, since it needs a package that a bare clone has only now.
const { ensureChromium } = await import("./chromium.js");
try {
  // Here and not in the tests, which run side by side and would each start an installation.
  ensureChromium();
} catch (error) {
  fail(error.message);
}

const env = { ...process.env, NODE_ENV: "test" };
process.exitCode = runNode(binOf("vitest"), ["run", ...process.argv.slice(2)], { env });

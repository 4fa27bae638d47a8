import { chromium } from "playwright-core";
import { ensureChromium, QUIET_ARGUMENTS } from "../../scripts/chromium.js";

/** Opens a blank page in Chromium with every request blocked. Call `close` when done. */
export async function openChromium(contextOptions = {}) {
  const browser = await chromium.launch({
    executablePath: ensureChromium(),
    args: [
      ...QUIET_ARGUMENTS,
      // Routing stops requests; this also stops the look-ups that `dns-prefetch` and `preconnect` start.
      "--host-resolver-rules=MAP * ~NOTFOUND",
    ],
  });
  const context = await browser.newContext({ offline: true, serviceWorkers: "block", ...contextOptions });
  await context.route("**/*", (route) => route.abort());
  return { page: await context.newPage(), close: () => browser.close() };
}

import { chromium } from "playwright-core";
import { ensureChromium, QUIET_ARGUMENTS } from "../../scripts/chromium.js";

/** Opens a blank page in Chromium with every request blocked, but for those to `ownAddress`, a server of the test's. Call `close` when done. */
export async function openChromium(contextOptions = {}, ownAddress = null) {
  const browser = await chromium.launch({
    executablePath: ensureChromium(),
    args: [
      ...QUIET_ARGUMENTS,
      // Routing stops requests; this also stops the look-ups that `dns-prefetch` and `preconnect` start.
      `--host-resolver-rules=MAP * ~NOTFOUND${ownAddress ? ", EXCLUDE 127.0.0.1" : ""}`,
    ],
  });
  const context = await browser.newContext({ offline: !ownAddress, serviceWorkers: "block", ...contextOptions });
  await context.route("**/*", (route) =>
    ownAddress && route.request().url().startsWith(ownAddress) ? route.continue() : route.abort(),
  );
  return { page: await context.newPage(), close: () => browser.close() };
}

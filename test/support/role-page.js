import { openChromium } from "./chromium.js";

const ADDRESS = "http://page.invalid/";

// `sandbox` switches off scripts, handlers and <meta> refreshes, and has <noscript> parsed as markup. The rest refuses
// the page's requests before they start, which is quicker than aborting each.
const POLICY = "sandbox allow-same-origin; default-src data: 'unsafe-inline'";

/**
 * A 1280×720 tab in which `load(html)` navigates to that markup, served from memory. Nothing is fetched and none of the
 * page's own code runs, but `evaluate(expression)` does. Call `close` when done.
 */
export async function openStaticTab() {
  const { page, close } = await openChromium({ viewport: { width: 1280, height: 720 } });
  const session = await page.context().newCDPSession(page);
  let pending;

  await page.route(ADDRESS, (route) => {
    if (pending === undefined) return route.abort();
    const body = pending;
    pending = undefined;
    return route.fulfill({
      body,
      contentType: "text/html; charset=utf-8",
      headers: { "content-security-policy": POLICY },
    });
  });

  async function run(expression, options) {
    const { result, exceptionDetails } = await session.send("Runtime.evaluate", { expression, ...options });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result;
  }

  return {
    session,
    close,
    async load(html) {
      pending = html;
      await page.goto(ADDRESS, { timeout: 120_000 });
    },
    evaluate: async (expression) => (await run(expression, { returnByValue: true })).value,
    /** The DevTools description (`backendNodeId`, `localName`, `attributes`) of each node in an array. */
    async describeNodes(expression) {
      const result = await run(expression, { serializationOptions: { serialization: "deep", maxDepth: 1 } });
      return result.deepSerializedValue.value.map(({ value }) => value);
    },
  };
}

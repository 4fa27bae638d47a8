import { launch, type Page } from "puppeteer-core";
import { ensureChromium } from "../../scripts/chromium.js";

const ARGS = [
  "--no-sandbox",
  "--disable-background-networking",
  "--disable-component-update",
  "--host-resolver-rules=MAP * ~NOTFOUND",
];

/** Opens a blank page with every request blocked. Call `close` when done. */
export async function openWithPuppeteer(): Promise<{ page: Page; close: () => Promise<void> }> {
  const browser = await launch({ executablePath: ensureChromium(), args: ARGS, pipe: true });
  const page = await browser.newPage();
  await page.setRequestInterception(true);
  page.on("request", (request) => void request.abort());
  return { page, close: () => browser.close() };
}

/** The page that both drivers are tried on. Its policy forbids every script, and `eval` with them. */
export const PAGE = `<!doctype html>
<meta http-equiv=Content-Security-Policy content="script-src 'none'; require-trusted-types-for 'script'">
<form>
  <label>Email <input id=email placeholder=you@example.com></label>
  <button id=save type=button>Save</button>
  <button id=hidden hidden>Save</button>
  <button id=price type=button>$& $$ $' $\`</button>
</form>
<nav>
  <a id=first href=#a aria-current=page>It's <b id=bold>here</b></a>
  <a id=second href=#b>It's there >> now</a>
</nav>
<x-card><template shadowrootmode=open><button id=pay><slot></slot></button></template>Pay</x-card>
<iframe srcdoc="<button id=framed>Inside</button>"></iframe>
<script>document.body.remove() // Without the policy, no test would find anything.</script>`;

/** Role selectors, with the ids of what they find. */
export const CASES: [selector: string, ids: string[]][] = [
  ["button", ["save", "price", "pay"]],
  ["button[name=/save/i]", ["save"]],
  ['button[name="Pay"]', ["pay"]],
  ['textbox[placeholder="you@example.com"]', ["email"]],
  ['link[current="page"]', ["first"]],
  ["link[name=/it's/i]", ["first", "second"]],
  ['link[name="It\'s there >> now"]', ["second"]],
  ['button[name="$& $$ $\' $`"]', ["price"]],
  ["slider", []],
];

export const idsOf = (elements: Element[]): string[] => elements.map(({ id }) => id);

/** Page code that lists the window's own keys, hidden ones and symbols included. */
export const GLOBALS = "Reflect.ownKeys(globalThis).map(String)";

import { bundleExpression } from "../../test/support/role-engine.js";
import { openStaticTab } from "../../test/support/role-page.js";
import { QUERIES, SAMPLE, WARM_UP_PAGES } from "./plan.js";

/** Runs in the page. No contender pays for the page's first style and layout, nor for loading its own script. */
function timeQuery(query) {
  document.documentElement.getBoundingClientRect();
  const start = performance.now();
  const matches = globalThis.contender.find(document.body, query).length;
  return { milliseconds: performance.now() - start, matches };
}

/** A query as source text. JSON would lose the regular expression. */
function sourceOf({ selector, role, options }) {
  const members = Object.entries(options).map(([key, value]) => `${key}: ${value}`);
  return `{ selector: ${JSON.stringify(selector)}, role: "${role}", options: { ${members} } }`;
}

/** Calls `measure` with a `{ name, time(page, query) }` for each of `names`. They share a tab, reloaded for each query. */
export async function withContendersInChromium(names, measure) {
  const tab = await openStaticTab();

  async function loadAndQuery(script, { html }, query) {
    await tab.load(html);
    await tab.evaluate(`void (globalThis.contender = ${script})`);
    return tab.evaluate(`(${timeQuery})(${sourceOf(query)})`);
  }

  try {
    const contenders = [];
    for (const name of names) {
      const script = bundleExpression(`export { find } from "./bench/roles/contenders/${name}.js";`);
      // A new browser is slow for a moment, which must not fall on whoever comes first.
      await loadAndQuery(script, WARM_UP_PAGES[0], QUERIES[0]);
      contenders.push({ name, time: (page, query) => loadAndQuery(script, SAMPLE[page], QUERIES[query]) });
    }
    return await measure(contenders);
  } finally {
    await tab.close();
  }
}

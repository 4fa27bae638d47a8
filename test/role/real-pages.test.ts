import { beforeAll, describe, expect, test } from "vitest";
import { compareWithChromium } from "../support/role-agreement.js";
import { benchmarkPages, modernPages } from "../support/role-corpus.js";
import { describeDisagreements, TARGETS } from "../support/role-report.js";

// A sample. `node conformance/role-pages.js` compares every page.
describe.each([
  ["one in 16 of the benchmark's pages", () => benchmarkPages(16)],
  ["modern pages with large sheets", modernPages],
])("on %s", (_, pages) => {
  let comparisons: Awaited<ReturnType<typeof compareWithChromium>>;
  beforeAll(async () => {
    comparisons = await compareWithChromium(pages());
  });

  test.each([
    { side: "browser", place: "the browser" },
    { side: "node", place: "Node" },
  ])("nearly all roles and names are Chromium's in $place", ({ side }) => {
    const { agreed, compared } = comparisons[side];
    expect(compared).toBeGreaterThan(1000);
    expect(agreed / compared, describeDisagreements(comparisons[side])).toBeGreaterThanOrEqual(TARGETS[side].agreement);
  });

  test("nothing that Chromium hides is returned in the browser", () => {
    const { hidden, leaked } = comparisons.browser;
    expect(hidden).toBeGreaterThan(50);
    expect(leaked, describeDisagreements(comparisons.browser)).toBe(0);
  });

  test("under 1% of what Chromium hides is returned in Node", () => {
    const { hidden, leaked } = comparisons.node;
    expect(hidden).toBeGreaterThan(50);
    expect(leaked / hidden, describeDisagreements(comparisons.node)).toBeLessThan(0.01);
  });
});

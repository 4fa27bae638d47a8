import { afterAll, describe, expect, test } from "vitest";
import { runCampaign, TARGETS } from "../../fuzz/campaign.js";
import { HUNG, WatchedPage } from "../../fuzz/watched-page.js";

/** Targets with known faults, which the fuzzer has to find. */
const FAULTY = `const generate = (seed) => ({ text: seed === 3 ? "ab!?" : "ab" });
  export const throws = { generate, check({ text }) { if (text.includes("!")) throw new Error("no"); } };
  export const loops = { generate, check() { for (;;); } };
  const explained = [{ name: "a question", without: ({ text }) => ({ text: text.replace("?", "") }) }];
  export const excused = { generate, explained, check: ({ text }) => text.includes("?") && "differs" };
  export const differs = { generate, explained, check: ({ text }) => text.includes("!") && "differs" };`;

const page = new WatchedPage(TARGETS + FAULTY);
afterAll(() => page.close());

test.each([
  ["html", 1500],
  ["selectors", 1500],
  ["locators", 1000],
  ["sheets", 300],
  ["nodeHtmlParser", 1000],
])("a short run on %s finds no fault", async (target, count) => {
  expect(await runCampaign(page, target, { seed: 1, count })).toMatchObject({ inputs: count, faults: [] });
});

describe("the fuzzer", () => {
  const run = (target: string) => runCampaign(page, target, { seed: 2, count: 3 });

  test("reports a crash with its seed and a shrunk input", async () => {
    expect((await run("throws")).faults).toMatchObject([{ seed: 3, kind: "crash", input: { text: "!" } }]);
  });

  test("counts a listed difference, and lets it hide no other", async () => {
    expect(await run("excused")).toEqual({ inputs: 3, explained: { "a question": 1 }, faults: [] });
    expect((await run("differs")).faults).toMatchObject([{ seed: 3, kind: "difference", input: { text: "!" } }]);
  });

  test("finds the input that hangs in a batch, and goes on", async () => {
    // A stand-in, since each real hang costs a wait and a browser.
    const answers = {
      generate: () => ({ text: "ab!" }),
      judge: ({ text }) => (text.includes("!") ? HUNG : null),
      judgeBatch: (first, count) => (first <= 3 && 3 < first + count ? HUNG : []),
    };
    const standIn = { call: async (_patience, method, _target, ...args) => answers[method](...args) };
    expect(await runCampaign(standIn, "any", { seed: 2, count: 3 })).toMatchObject({
      inputs: 3,
      faults: [{ seed: 3, kind: "hang", input: { text: "!" } }],
    });
  });

  test("does not wait for a page that loops", async () => {
    expect(await page.call(100, "judgeBatch", "loops", 1, 1)).toBe(HUNG);
  });
});

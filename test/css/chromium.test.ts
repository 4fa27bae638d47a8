import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { pagePaths, readPage } from "../support/pages.js";
import * as cases from "./support/cases.ts";
import { type Oracle, openOracle, type Trial } from "./support/compare.ts";
import { damagedSelector, Random, randomForm, randomSelector, randomTree } from "./support/generate.ts";

/** Set SELECTOR_ROUNDS for a longer run: each round has new seeds and other real pages. */
const ROUNDS = Number(process.env.SELECTOR_ROUNDS ?? 1);
const DOCTYPE = "<!doctype html>";

let oracle: Oracle;
beforeAll(async () => {
  oracle = await openOracle();
});
afterAll(() => oracle.close());

async function expectChromiumsAnswers(...trials: Trial[]): Promise<void> {
  expect((await oracle.differences(trials)).slice(0, 5)).toEqual([]);
}

function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

describe.each([
  ["standards", DOCTYPE + cases.PAGE],
  ["quirks", cases.PAGE],
])("in %s mode", (_, html) => {
  test("everyday selectors and form states give Chromium's answers", () =>
    expectChromiumsAnswers(
      { html, selectors: cases.EVERYDAY, everyElement: true },
      { html, selectors: cases.EVERYDAY, from: "element" },
    ));

  test("odd and invalid syntax gives Chromium's answers", () =>
    expectChromiumsAnswers({ html, selectors: cases.SYNTAX, everyElement: true }));
});

test("inside :host() and its like, the limits on an argument reach every depth", () =>
  expectChromiumsAnswers({
    html: cases.PAGE,
    selectors: [":host(", ":-webkit-any(", "::slotted(", "::cue("].flatMap((outer) =>
      [":nth-child(1 of a b)", ":nth-child(1 of :has(a))", ":nth-child(1 of :not(a b))", ":is(a{})"].map(
        (inner) => `${outer}${inner})`,
      ),
    ),
  }));

test("every way to write a position gives Chromium's answer", () =>
  expectChromiumsAnswers({ html: cases.PAGE, selectors: cases.POSITIONS }));

test("the pseudo-classes and pseudo-elements are those that Chromium knows", () =>
  expectChromiumsAnswers({ html: cases.PAGE, selectors: [...cases.EVERY_PSEUDO, ...cases.AFTER_PSEUDO_ELEMENTS] }));

test("a page's language can come from a meta element", () =>
  expectChromiumsAnswers(...cases.LANGUAGE_PAGES.map((html) => ({ html, selectors: [":lang(fr)", ":lang(de)"] }))));

test("a form that is opened in a table owns the controls in its rows", () =>
  expectChromiumsAnswers({ html: cases.FORM_IN_TABLE, selectors: cases.STATES, asLoadedPage: true }));

test("a query in a shadow root sees its host as Chromium does", () =>
  expectChromiumsAnswers({
    html: cases.SHADOW_PAGE,
    selectors: cases.IN_SHADOW_TREES,
    from: "shadow root",
    everyElement: true,
  }));

test("long lists and deep trees give Chromium's answers", () => {
  const random = new Random(1);
  const open = () => `<${random.pick(["div", "span", "em"])}${random.attribute(40, "class", ["a", "b"])}>`;
  const list = times(400, () => `${open()}</div></span></em>`).join("");
  const selectors = [...times(150, () => randomSelector(random, 1)), ".a ~ *", ".b *", ":has(~ .a)", ":last-of-type"];
  return expectChromiumsAnswers({ html: list, selectors }, { html: times(100, open).join(""), selectors });
});

describe.each(times(ROUNDS, (round) => round))("round %i", (round) => {
  const seeded = (index: number) => new Random(round * 1_000 + index);

  test("real pages give Chromium's answers", () => {
    // A form left open in a table has no default button under `parseHTMLUnsafe`, though it has one on a loaded page.
    const selectors = cases.EVERYDAY.filter((selector) => selector !== ":default");
    const sample = pagePaths.filter((_: string, index: number) => index % 26 === round);
    return expectChromiumsAnswers(...sample.map((path: string) => ({ html: readPage(path), selectors })));
  });

  test("random selectors give Chromium's answers", () =>
    expectChromiumsAnswers(
      ...times(40, (index): Trial => {
        const random = seeded(index);
        return {
          html: `${random.pick([DOCTYPE, ""])}${randomTree(random, 2)}<div>${randomTree(random, 3)}</div>`,
          selectors: times(50, () => randomSelector(random)),
          from: random.pick(["document", "element"]),
          everyElement: random.oneIn(4),
        };
      }),
    ));

  test("damaged selectors are refused exactly when Chromium refuses them", () => {
    const random = seeded(0);
    return expectChromiumsAnswers({
      html: randomTree(random, 2),
      selectors: times(4_000, () => damagedSelector(random)),
    });
  });

  test("random forms are in the states that Chromium finds", () =>
    expectChromiumsAnswers(...times(300, (index) => ({ html: randomForm(seeded(index)), selectors: cases.STATES }))));
});

import fc from "fast-check";
import { parseDocument } from "tagwright/html";
import { outline } from "tagwright/role";
import { matchers } from "tagwright/testing";
import { expect, test } from "vitest";
import { openChromium } from "../support/chromium.js";

expect.extend(matchers);

const PAGE = `<!doctype html><main>
  <h1>Order: 12 items</h1>
  <ul aria-label=Drinks><li><a href=/tea>Tea</a><li>Coffee<li>Milk</ul>
  <input type=checkbox aria-label=Gift checked> Wrap it <input aria-label=Note placeholder="To whom">
</main>`;
const page = parseDocument(PAGE);

const TEMPLATES: [claim: string, template: string, matches: boolean][] = [
  ["names, states and children may be left out", "- main:\n  - heading\n  - list\n  - checkbox", true],
  ["a template may start at any depth", "- listitem: Coffee\n- listitem: Milk", true],
  ["levels below the first may not be skipped", "- main:\n  - listitem", false],
  ["children have to be in order", "- listitem: Milk\n- listitem: Coffee", false],
  ["one element does not serve two entries", "- heading\n- heading", false],
  ["a quoted name is the whole name", '- list "Drink"', false],
  ["a name may be a regular expression", "- heading /\\d+ items/ [level=1]", true],
  ["a key may be quoted", `- 'heading "Order: 12 items" [level=1]'`, true],
  ["text may be a regular expression", "- text: /^Wrap/", true],
  ["text may be a block", "- text: |\n    Wrap\n    it\n- textbox", true],
  ["a state that is given has to hold", "- heading [level=2]", false],
  ["a state may be given as true", "- checkbox [checked]", true],
  ["a state may be given as false", "- checkbox [checked=false]", false],
  ["an address may be asked for", '- link "Tea":\n  - /url: /tea', true],
  ["a wrong address does not match", "- link:\n  - /url: /coffee", false],
  ["a placeholder may be asked for", "- textbox:\n  - /placeholder: To whom", true],
  ["equal allows no other children", "- list:\n  - /children: equal\n  - listitem\n  - listitem", false],
  ["equal leaves grandchildren open", `- list:\n  - /children: equal${"\n  - listitem".repeat(3)}`, true],
  ["deep-equal does not", `- list:\n  - /children: deep-equal${"\n  - listitem".repeat(3)}`, false],
  ["comments are passed over", "# drinks\n- list: # three\n  - listitem: Milk # last", true],
];

test.each(TEMPLATES)("%s", (_, template, matches) => {
  expect(matchers.toMatchOutline(page, template).pass).toBe(matches);
});

test("Playwright gives the same answers to those templates", async ({ onTestFinished }) => {
  const { page: tab, close } = await openChromium();
  onTestFinished(close);
  await tab.setContent(PAGE);
  for (const [claim, expectedValue, expected] of TEMPLATES) {
    // What toMatchAriaSnapshot calls. Asking for the expected answer saves waiting for the timeout.
    const options = { expectedValue, isNot: !expected, timeout: 20_000 };
    const { matches } = await tab.locator("body")._expect("to.match.aria", options);
    expect(matches, claim).toBe(expected);
  }
});

test("any indentation and line ending will do", () => {
  expect(page).toMatchOutline(`
        - list "Drinks":

            - listitem: Coffee
  `);
  expect(page).toMatchOutline("\t- list:\r\n\t\t- listitem: Coffee\r\n");
});

test("an empty template matches only an empty outline", () => {
  expect(page).not.toMatchOutline("");
  expect(parseDocument("")).toMatchOutline("");
});

test("a failure names the line of the template, and shows the outline", () => {
  expect(() => expect(page).toMatchOutline("- list:\n  - listitem: Coffee\n  - listitem: Juice")).toThrow(
    /line 3 of the template: - listitem: Juice\nIts outline is:\n {2}- main:/,
  );
  expect(() => expect(page).toMatchOutline("- list:\n  - /children: equal\n  - listitem\n  - listitem")).toThrow(
    "no such entry under line 1: - listitem: Milk",
  );
});

test.each([
  ["heading", 'line 1: an entry starts with "- "'],
  ["- heading Order", 'write a name in "quotes"'],
  ['- heading "Order', "a quote is never closed"],
  ["- heading /(/", "Invalid regular expression"],
  ["- heading [levl=1]", '"levl" is not a state'],
  ["- heading [level]", "a level is a number"],
  ["- checkbox [checked=yes]", "checked is true or false or mixed"],
  ["- list\n  - listitem", "line 2: this is indented as a child, so the entry above has to end in a colon"],
  ["- list:\n    - listitem\n  - listitem", "line 3: this lines up with none"],
  ["- list:\n  - /children: same", "/children is contain or equal or deep-equal"],
  ["- link:\n  - /href: /tea", '"/href" is not a property'],
  ["- link\n- /url: /tea", "indent /url"],
  ["- text", 'write "- text: value"'],
])("the template %j is refused: %s", (template, message) => {
  expect(() => expect(page).toMatchOutline(template)).toThrow(message);
});

test("a page matches its own outline, whatever its text", () => {
  const pieces = [..."\"'\\/:#-|>[](){}*&!%@`,? \t\n\u0001\u0085\u00a0\u2028\ufeffa1é", ": ", " #", "null", "\\n"];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(""));
  const property = fc.property(text, text, (one, other) => {
    const document = parseDocument("<p></p><h2></h2><a></a><span></span><input><button disabled></button>");
    for (const element of document.querySelectorAll("p, h2, a, span, button")) element.textContent = one;
    for (const element of document.querySelectorAll("a, input, button")) {
      for (const name of ["href", "placeholder", "aria-label"]) element.setAttribute(name, other);
    }
    expect(document).toMatchOutline(outline(document));
    expect(document).toMatchOutline(`- /children: deep-equal\n${outline(document)}`);
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});

test("a tree 4,000 deep matches its own outline", () => {
  const document = parseDocument("");
  let tree = document.createElement("hr");
  for (let depth = 0; depth < 4000; depth++) {
    const parent = document.createElement("article");
    parent.append(tree);
    tree = parent;
  }
  expect(tree).toMatchOutline(outline(tree));
});

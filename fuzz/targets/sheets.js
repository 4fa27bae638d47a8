import { parseDocument } from "../../src/html/index.ts";
import { outline } from "../../src/role/index.ts";
import { CSSStyleSheet } from "../../src/server/styles/sheet.ts";
import { CASES, randomPage, SHADOW_CASES } from "../../test/css/support/cascade-cases.ts";
import { seededRandom } from "../../test/support/random.js";
import { mutate, some, words } from "../generators/mutate.js";
import { generateSelector, SELECTOR_MARKS } from "../generators/selectors.js";

const sheetsIn = (html) => Array.from(html.matchAll(/<style[^>]*>(.*?)<\/style>/gs), ([, text]) => text);
const WRITTEN = [...Object.values(CASES), SHADOW_CASES]
  .map((pages) => pages.flatMap(sheetsIn))
  .filter((list) => list.length);

const MARKS = SELECTOR_MARKS.concat(
  words(String.raw`{ } { } ; @media @supports @layer @scope @property @import @container !important var( var(--v) --v: calc(
    attr( counter( counters( content: display: all: counter-reset: <!-- --> \110000 \d800 1e999 not and or to __proto__`),
);
const CONTENT =
  words(String.raw`"a" '\a' "\110000" "\0" attr(class) attr(é) attr() counter(c) counter(c,upper-roman) url(a)
  counter(c,lower-alpha) counter(c,constructor) counters(c,".") open-quote close-quote / var(--v) var(--w,"b")`);
const NUMBERS = words("0 -1 4000 99999999999 1e999");

const BODY = `<div id=x class=a><a href=# class="b c n0" title=t>1<i class=c>2</i></a><button class=d>3</button></div>`;
const PAGE = `<style></style>${BODY}<p><template shadowrootmode=open><style></style><b part=a><slot></slot></b></template><i>4`;

function rule(random) {
  const counter = `counter-${random.pick(["reset", "increment", "set"])}:c ${random.pick(NUMBERS)}`;
  return random.pick([
    () => random.pick(random.pick(WRITTEN)),
    () => sheetsIn(randomPage(random.below(2 ** 31)))[0].slice(0, 400),
    () => `${generateSelector(random)}{display:block;${generateSelector(random)}{visibility:hidden}}`,
    () => `.c::before{${counter};content:${some(random, 3, () => random.pick(CONTENT), " ")}}`,
    () => some(random, 12, () => random.pick(MARKS)),
  ])();
}

/** No style sheet makes the cascade throw, nor the server's `CSSStyleSheet`. */
export const sheets = {
  generate(seed) {
    const random = seededRandom(seed);
    const sheet = some(random, 3, () => rule(random));
    return { sheet: random.chance(0.7) ? mutate(random, sheet, MARKS) : sheet };
  },
  check({ sheet }) {
    const document = parseDocument(PAGE);
    for (const root of [document, document.querySelector("p").shadowRoot])
      root.querySelector("style").textContent = sheet;
    document.querySelector("button").setAttribute("style", sheet.slice(sheet.indexOf("{") + 1));
    outline(document);

    const constructed = new CSSStyleSheet();
    constructed.replaceSync(sheet);
    for (const each of constructed.cssRules) String(each.cssText);
  },
};

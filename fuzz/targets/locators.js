import { parseDocument } from "../../src/html/index.ts";
import { queryAll } from "../../src/role/index.ts";
import { locate, locateAll } from "../../src/selector/index.ts";
import { seededRandom } from "../../test/support/random.js";
import { mutate, some, words } from "../generators/mutate.js";
import { generateSelector, SELECTOR_MARKS } from "../generators/selectors.js";
import { unlessInvalid } from "./compare.js";

const ROLES = words("button link heading checkbox textbox option listitem generic none img BUTTON constructor x");
const STATES = words("name name name description checked current disabled expanded level pressed selected toString");
const VALUES =
  words(String.raw`"Go" 'go'i "a>>b" "\"" "" "mixed" "page" true false 1 2.5 -0 1e9 /go/i /[/]>>/ /'/ /(/ /a/gy
  /\p{L}/u /a/x // /(?<a>.)\k<a>/v`);
const MARKS = [...SELECTOR_MARKS, ...words(">> >>> role= / [name=")];

const EMPTY = parseDocument("");
const PAGE =
  parseDocument(`<h1>Go</h1><ul><li class=a><a href=# aria-current=page>a>>b</a></ul><input type=checkbox checked>
  <div><template shadowrootmode=open><button aria-pressed=mixed title=t><slot></slot></button></template>Go</div>
  <select><option>1</select><input aria-label=go disabled>`);

function roleSelector(random) {
  const condition = () => `[${random.pick(STATES)}${random.chance(0.8) ? `=${random.pick(VALUES)}` : ""}]`;
  return random.pick(ROLES) + (random.chance(0.6) ? some(random, 2, condition) : "");
}

/** Role selectors and locators give a result or a `SyntaxError`, and which of the two does not depend on the page. */
export const locators = {
  generate(seed) {
    const random = seededRandom(seed);
    const step = () => (random.chance(0.6) ? `role=${roleSelector(random)}` : generateSelector(random));
    const text = random.chance(0.3) ? roleSelector(random) : some(random, 3, step, random.pick([" >> ", ">>"]));
    return { text: random.chance(0.5) ? mutate(random, text, MARKS) : text };
  },
  check({ text }) {
    unlessInvalid(() => queryAll(PAGE, text));
    const found = unlessInvalid(() => locateAll(PAGE, text));
    if ((found === null) !== (unlessInvalid(() => locateAll(EMPTY, text)) === null))
      return "It is valid on one page only.";
    return found && locate(PAGE, text) !== (found[0] ?? null) ? "locate does not give the first of locateAll." : null;
  },
};

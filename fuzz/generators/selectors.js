import * as cases from "../../test/css/support/cases.ts";
import { damagedSelector, Random, randomSelector } from "../../test/css/support/generate.ts";
import { mutate, some, words } from "./mutate.js";

export const SELECTOR_MARKS =
  words(String.raw`( ) [ ] { } , > + ~ | *| * & : :: . # = ^= " ' \ \61 \0 /**/ /* - -- n 2n -1
  i s of url( ; @a ! :is( :not( :has( :where( :nth-child( :host( ::part( ::before`).concat(" ", " ");

const WRITTEN = [cases.EVERYDAY, cases.SYNTAX, cases.POSITIONS, cases.EVERY_PSEUDO, cases.AFTER_PSEUDO_ELEMENTS];
/** What tag soup holds: foreign elements, and names with capitals, colons or a namespace. */
const IN_SOUP =
  words(String.raw`svg a title foreignObject clippath *|g |g a\:b [viewBox] [viewbox] [*|href] [xlink\:href] [*|lang]
  [definitionURL] [type=hidden] [encoding="TEXT/HTML"] [color=RED] [a="3"] [is] :defined :link :lang(en) :empty`);
const FUNCTIONS = [...words(":is( :where( :not( :has( :host( :-webkit-any( ::slotted( ::cue("), ":nth-child(odd of "];

function whole(random) {
  if (random.chance(0.5)) return random.pick(random.pick([...WRITTEN, cases.STATES, cases.IN_SHADOW_TREES, IN_SOUP]));
  return randomSelector(new Random(random.below(2 ** 31)), random.below(3));
}

function combined(random) {
  const part = () => (random.chance(0.4) ? `${random.pick(FUNCTIONS)}${combined(random)})` : whole(random));
  return some(random, 2, part, random.pick(["", " ", ",", ">", "~"]));
}

export function generateSelector(random) {
  if (random.chance(0.15)) return damagedSelector(new Random(random.below(2 ** 31)));
  const selector = random.pick([whole, combined])(random);
  return random.chance(0.4) ? mutate(random, selector, SELECTOR_MARKS) : selector;
}

// https://html.spec.whatwg.org/multipage/dom.html#the-directionality
import { asciiLowercase, wordSet } from "./ascii.ts";
import { inputType } from "./forms/controls.ts";
import { inherited, type Query, type Question } from "./query.ts";
import { htmlName, parentOrHost, type Tree, type TreeElement, textBelow } from "./tree.ts";

type Direction = "ltr" | "rtl";

// Regular expressions cannot ask for a character's bidirectional class, so this goes by category and block: letters
// and spacing marks are strong, as are the two directional marks, and the right-to-left scripts have their own blocks.
const STRONG = /[\p{L}\p{Mc}\p{Nl}\p{Co}\u200e\u200f]/u;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefe\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

const TYPES_WITH_TEXT_VALUE = wordSet("button email hidden password reset search submit tel text url");
const OPAQUE_TO_AUTO = wordSet("bdi script style textarea");

function directionOfText(text: string): Direction | null {
  const strong = STRONG.exec(text);
  if (strong === null) return null;
  return RIGHT_TO_LEFT.test(strong[0]) ? "rtl" : "ltr";
}

function dirAttribute(tree: Tree, element: TreeElement): Direction | "auto" | null {
  const value = htmlName(tree, element) === "" ? "" : asciiLowercase(tree.attribute(element, "dir") ?? "");
  return value === "ltr" || value === "rtl" || value === "auto" ? value : null;
}

function automaticDirection(element: TreeElement, { tree }: Query): Direction {
  if (htmlName(tree, element) === "input" && TYPES_WITH_TEXT_VALUE.has(inputType(tree, element))) {
    return directionOfText(tree.attribute(element, "value") ?? "") ?? "ltr";
  }
  const hasOwnDirection = (descendant: TreeElement) =>
    OPAQUE_TO_AUTO.has(htmlName(tree, descendant)) || dirAttribute(tree, descendant) !== null;
  for (const text of textBelow(tree, element, hasOwnDirection)) {
    const direction = directionOfText(text);
    if (direction !== null) return direction;
  }
  return "ltr";
}

export const directionOf: Question<Direction> = inherited<Direction>(
  parentOrHost,
  (element, query) => {
    const { tree } = query;
    const name = htmlName(tree, element);
    const declared = dirAttribute(tree, element) ?? (name === "bdi" ? "auto" : null);
    if (declared === "auto") return automaticDirection(element, query);
    return declared ?? (name === "input" && inputType(tree, element) === "tel" ? "ltr" : undefined);
  },
  () => "ltr",
);

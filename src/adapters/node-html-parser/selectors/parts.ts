// The simple selectors of css-select's dialect, as parts for the shared matcher.
import type { AttributeOperator, SimpleSelector } from "../../../css/ast.ts";
import { valueTest } from "../../../css/names-and-attributes.ts";
import { inherited, type Test, toParent } from "../../../css/query.ts";
import type { Node } from "../node.ts";
import { isElement } from "../node-type.ts";
import { textOf } from "../text.ts";

export function extension(reads: "name" | "element" | "tree", test: Test): SimpleSelector {
  return { kind: "extension", reads, test };
}

export const NOTHING: SimpleSelector = { kind: "is", selectors: [] };
export const ANYTHING: SimpleSelector = { kind: "type", name: null, namespace: "any" };
export const SCOPE: SimpleSelector = extension("name", (element, { scope }) => element === scope);
export const ELEMENT: SimpleSelector = extension("name", (node, { tree }) => tree.isElement(node));
export const ROOT: SimpleSelector = extension("name", (element, { tree }) => tree.parentNode(element) === null);

/** Elements are known by their names in lower case, and the selector's is taken as it is. */
export function typePart(name: string): SimpleSelector {
  if (name !== name.toLowerCase()) return NOTHING;
  return extension("name", (element, { tree }) => {
    // Changing case is slow, and nearly every name is told apart by its length.
    const written = (element as Node).rawTagName;
    return written === name || (written?.length === name.length && tree.localName(element) === name);
  });
}

/** Unlike in CSS, any of JavaScript's white space separates words, and `i` folds more than ASCII. */
export function attributePart(
  name: string,
  operator: AttributeOperator | "!=" | null,
  value: string,
  ignoreCase: boolean,
): SimpleSelector {
  const wanted = ignoreCase ? value.toLowerCase() : value;
  let accepts: (actual: string) => boolean;
  if (operator === "~=") accepts = (actual) => actual.includes(wanted) && actual.split(/\s/).includes(wanted);
  else accepts = operator === "!=" ? (actual) => actual !== wanted : valueTest(operator, wanted);
  const acceptsAbsence = operator === "!=" && value !== "";
  return extension("element", (element, { tree }) => {
    const actual = tree.attribute(element, name);
    return actual === null ? acceptsAbsence : accepts(ignoreCase ? actual.toLowerCase() : actual);
  });
}

export function containsPart(text: string, ignoreCase: boolean): SimpleSelector {
  const wanted = ignoreCase ? text.toLowerCase() : text;
  const contains = (actual: string): boolean => (ignoreCase ? actual.toLowerCase() : actual).includes(wanted);
  let gap = 0;
  while (wanted.includes(String.fromCharCode(gap)) && gap < 0xffff) gap++;
  // Keeping the whole text of every element would be quadratic in depth. Only the ends of a text without a match can
  // be part of one further out.
  const abridge = (actual: string): string => {
    if (contains(actual)) return wanted;
    if (actual.length <= 2 * wanted.length) return actual;
    return actual.slice(0, wanted.length) + String.fromCharCode(gap) + actual.slice(-wanted.length);
  };
  return extension("tree", (candidate, query) => {
    const node = candidate as Node;
    return contains(isElement(node) ? textOf(node, { known: query.memo<string>(abridge), abridge }) : node.text);
  });
}

const languageOf = inherited<string>(
  toParent,
  (element, { tree }) => tree.attribute(element, "xml:lang") ?? tree.attribute(element, "lang") ?? undefined,
  () => "",
);

/** https://www.rfc-editor.org/rfc/rfc4647#section-3.3.2 */
function isInRange(language: string, range: string): boolean {
  const [primary, ...subtags] = language.split("-");
  const [wantedPrimary, ...wanted] = range.split("-");
  if (wantedPrimary !== primary && (wantedPrimary !== "*" || language === "")) return false;
  const awaited = wanted.filter((subtag) => subtag !== "*");
  for (const subtag of subtags) {
    if (subtag === awaited[0]) awaited.shift();
    else if (subtag.length <= 1) break;
  }
  return awaited.length === 0;
}

export function languagePart(list: string): SimpleSelector {
  const ranges = list
    .toLowerCase()
    .split(",")
    .filter((range) => range.trim() !== "")
    .map((range) => range.trim().replace(/^["']|["']$/g, ""));
  return extension("tree", (element, query) => {
    const language = languageOf(element, query).toLowerCase();
    return ranges.some((range) => isInRange(language, range));
  });
}

/** Pseudo-classes without an argument that no other selector can stand for. */
export const PSEUDO_CLASSES: ReadonlyMap<string, readonly SimpleSelector[]> = new Map([
  ["scope", [SCOPE]],
  ["root", [ROOT]],
  ["empty", [{ kind: "pseudo-class", name: "empty" }]],
  ...["active", "hover", "visited"].map((name): [string, SimpleSelector[]] => [name, [NOTHING]]),
]);

const TEXT_TYPES = "date datetime-local email month number password search tel text time url week".split(" ");
const TEXT_FIELD = `:is(textarea, ${TEXT_TYPES.map((type) => `input[type=${type} i]`)})`;

/** The rest, jQuery's among them. States are only attributes here. */
export const SHORTHANDS: ReadonlyMap<string, string> = new Map([
  ["any-link", "a[href], area[href], link[href]"],
  ["link", ":any-link"],
  ["header", "h1, h2, h3, h4, h5, h6"],
  ["parent", ":not(:empty)"],
  ["input", "button, input, select, textarea"],
  ["button", "button, input[type=button]"],
  ["text", "input[type=text], input:not([type!=''])"],
  ...["checkbox", "file", "image", "password", "radio", "reset", "submit"].map(
    (type) => [type, `[type=${type}]`] as const,
  ),
  ["required", ":input:not(button)[required]"],
  ["optional", ":input:not(button, [required])"],
  ["read-only", `${TEXT_FIELD}[readonly]`],
  ["read-write", `${TEXT_FIELD}:not([readonly])`],
  ["selected", "option[selected], select:not([multiple], :has(> option[selected])) > option:first-of-type"],
  ["checked", ":selected, input[checked]:is(:checkbox, :radio)"],
  [
    "disabled",
    `[disabled]:is(:input, optgroup, option), optgroup[disabled] > option,
    fieldset[disabled]:not(fieldset[disabled] legend:first-of-type *)`,
  ],
  ["enabled", ":not(:disabled)"],
]);

// https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes
// A valid pseudo-class that is absent here needs a user or a URL, and matches nothing.
import { asciiLowerCase } from "../parser/chars.ts";
import { HTML_NAMESPACE, SVG_NAMESPACE, XLINK_NAMESPACE } from "../parser/namespaces.ts";
import { wordSet } from "./ascii.ts";
import { directionOf } from "./direction.ts";
import {
  isChecked,
  isDefault,
  isDisabled,
  isEnabled,
  isIndeterminate,
  isOptional,
  isPlaceholderShown,
  isReadOnly,
  isReadWrite,
  isRequired,
} from "./forms/states.ts";
import { rangeStateOf, validityOf } from "./forms/validity.ts";
import { languageTest } from "./language.ts";
import { typePosition, typePositionFromEnd } from "./positions.ts";
import { rootOf, type Test } from "./query.ts";
import { hasAttribute, htmlName, parentOrHost } from "./tree.ts";

const RESERVED_HYPHENATED_NAMES = wordSet(`annotation-xml color-profile font-face font-face-format font-face-name
  font-face-src font-face-uri missing-glyph`);

const isRoot: Test = (element, { tree }) => {
  const parent = tree.parentNode(element);
  return parent !== null && tree.isDocument(parent);
};

const isScope: Test = (element, query) =>
  element === query.scope || (query.tree.isDocument(query.scope) && isRoot(element, query));

const isLink: Test = (element, { tree }) => {
  const name = tree.localName(element);
  // Chromium counts an image that has a map as a link.
  if (name === "img") return tree.namespace(element) === HTML_NAMESPACE && hasAttribute(tree, element, "usemap");
  if (name !== "a" && name !== "area") return false;
  const namespace = tree.namespace(element);
  if (namespace === HTML_NAMESPACE) return hasAttribute(tree, element, "href");
  if (namespace !== SVG_NAMESPACE || name !== "a") return false;
  return hasAttribute(tree, element, "href") || tree.namespacedAttribute(element, XLINK_NAMESPACE, "href") !== null;
};

const isDefined: Test = (element, { tree }) => {
  const known = tree.liveState?.(element)?.isDefined;
  if (known !== undefined) return known;
  const name = htmlName(tree, element);
  if (name === "") return true;
  const isCustomName = name.includes("-") && /^[a-z][^A-Z]*$/.test(name) && !RESERVED_HYPHENATED_NAMES.has(name);
  return !isCustomName && !hasAttribute(tree, element, "is");
};

const isOpen: Test = (element, { tree }) => {
  const name = htmlName(tree, element);
  return (name === "details" || name === "dialog") && hasAttribute(tree, element, "open");
};

/** A host has the focus too while it is in its shadow tree. */
const hasFocus: Test = (element, query) => {
  let at = query.tree.focused?.(element) ?? null;
  while (at !== null && at !== element) at = query.tree.host(rootOf(at, query));
  return at !== null;
};

const holdsFocus: Test = (element, { tree }) => {
  let at = tree.focused?.(element) ?? null;
  while (at !== null && at !== element) at = parentOrHost(tree, at);
  return at !== null;
};

const isFirstChild: Test = (element, { tree }) => tree.previousElement(element) === null;
const isLastChild: Test = (element, { tree }) => tree.nextElement(element) === null;
const isFirstOfType: Test = (element, query) => typePosition(element, query) === 1;
const isLastOfType: Test = (element, query) => typePositionFromEnd(element, query) === 1;

/** Pseudo-classes that an element and its immediate neighbours decide. */
export const LOCAL_PSEUDO_CLASSES: ReadonlyMap<string, Test> = new Map<string, Test>([
  ["root", isRoot],
  ["scope", isScope],
  ["empty", (element, { tree }) => tree.isEmpty(element)],
  ["first-child", isFirstChild],
  ["last-child", isLastChild],
  ["only-child", (element, query) => isFirstChild(element, query) && isLastChild(element, query)],
  ["link", isLink],
  ["any-link", isLink],
  ["-webkit-any-link", isLink],
  ["defined", isDefined],
  ["open", isOpen],
  ["required", isRequired],
  ["optional", isOptional],
  ["placeholder-shown", isPlaceholderShown],
  ["popover-open", (element, { tree }) => tree.liveState?.(element)?.isPopoverOpen === true],
  ["modal", (element, { tree }) => tree.liveState?.(element)?.isModal === true],
]);

/** Pseudo-classes that may depend on any number of other elements. */
export const WALKING_PSEUDO_CLASSES: ReadonlyMap<string, Test> = new Map<string, Test>([
  ["first-of-type", isFirstOfType],
  ["last-of-type", isLastOfType],
  ["only-of-type", (element, query) => isFirstOfType(element, query) && isLastOfType(element, query)],
  ["focus", hasFocus],
  ["focus-visible", (element, { tree }) => tree.focused?.(element) === element],
  ["focus-within", holdsFocus],
  ["checked", isChecked],
  ["indeterminate", isIndeterminate],
  ["default", isDefault],
  ["disabled", isDisabled],
  ["enabled", isEnabled],
  ["read-only", isReadOnly],
  ["read-write", isReadWrite],
  ["valid", (element, query) => validityOf(element, query) === "valid"],
  ["invalid", (element, query) => validityOf(element, query) === "invalid"],
  ["in-range", (element, query) => rangeStateOf(element, query) === "in-range"],
  ["out-of-range", (element, query) => rangeStateOf(element, query) === "out-of-range"],
]);

export function pseudoFunctionTest(name: string, [value]: string[]): Test | undefined {
  if (name === "lang") return languageTest(value);
  if (name === "state") return (element, { tree }) => tree.liveState?.(element)?.states?.has(value) === true;
  if (name !== "dir") return undefined;
  const direction = asciiLowerCase(value);
  return (element, query) => directionOf(element, query) === direction;
}

// Type, id, class and attribute selectors.
import { asciiLowerCase, isWhitespace } from "../parser/chars.ts";
import { HTML_NAMESPACE } from "../parser/namespaces.ts";
import { wordSet } from "./ascii.ts";
import type { AttributeOperator, AttributeSelector, TypeSelector } from "./ast.ts";
import type { Test } from "./query.ts";
import type { Tree, TreeElement } from "./tree.ts";

// https://html.spec.whatwg.org/multipage/semantics-other.html#case-sensitivity-of-selectors
const CASE_INSENSITIVE_VALUES = wordSet(`accept accept-charset align alink axis bgcolor charset checked clear codetype
  color compact declare defer dir direction disabled enctype face frame hreflang http-equiv lang language link media
  method multiple nohref noresize noshade nowrap readonly rel rev rules scope scrolling selected shape target text type
  valign valuetype vlink`);

/**
 * Whether an element has the name, which is given in lower case. The standard compares the names of SVG and MathML
 * elements as written; Chromium ignores their case, so that `foreignobject` finds `foreignObject`.
 */
function hasName(tree: Tree, element: TreeElement, name: string): boolean {
  const actual = tree.localName(element);
  if (actual.length !== name.length) return false;
  return actual === name || (tree.namespace(element) !== HTML_NAMESPACE && asciiLowerCase(actual) === name);
}

export function typeTest(selector: TypeSelector): Test {
  const name = selector.name === null ? null : asciiLowerCase(selector.name);
  const named: Test = name === null ? () => true : (element, { tree }) => hasName(tree, element, name);
  if (selector.namespace === "any") return named;
  return (element, query) => query.tree.namespace(element) === null && named(element, query);
}

export function idTest(id: string): Test {
  const lowercase = asciiLowerCase(id);
  return (element, { tree, isQuirks }) => {
    const actual = tree.attribute(element, "id");
    if (actual === null || actual.length !== id.length) return false;
    return actual === id || (isQuirks && asciiLowerCase(actual) === lowercase);
  };
}

/** Searches in place, since splitting the list would allocate for every element tested. */
function containsWord(list: string, word: string): boolean {
  for (let start = list.indexOf(word); start !== -1; start = list.indexOf(word, start + word.length)) {
    const end = start + word.length;
    const startsWord = start === 0 || isWhitespace(list.charCodeAt(start - 1));
    if (startsWord && (end === list.length || isWhitespace(list.charCodeAt(end)))) return true;
  }
  return false;
}

function isWord(text: string): boolean {
  return /^[^ \t\n\r\f]+$/.test(text);
}

export function classTest(name: string): Test {
  if (!isWord(name)) return () => false;
  const lowercase = asciiLowerCase(name);
  return (element, { tree, isQuirks }) => {
    const list = tree.attribute(element, "class");
    if (list === null || list.length < name.length) return false;
    return isQuirks ? containsWord(asciiLowerCase(list), lowercase) : containsWord(list, name);
  };
}

export function valueTest(operator: AttributeOperator | null, wanted: string): (value: string) => boolean {
  switch (operator) {
    case null:
      return () => true;
    case "=":
      return (value) => value === wanted;
    case "~=":
      return isWord(wanted) ? (value) => containsWord(value, wanted) : () => false;
    case "|=":
      return (value) => value.startsWith(wanted) && (value.length === wanted.length || value[wanted.length] === "-");
    case "^=":
      return (value) => wanted !== "" && value.startsWith(wanted);
    case "$=":
      return (value) => wanted !== "" && value.endsWith(wanted);
    case "*=":
      return (value) => wanted !== "" && value.includes(wanted);
  }
}

export function attributeTest(selector: AttributeSelector): Test {
  const { operator, ignoreCase } = selector;
  const name = asciiLowerCase(selector.name);
  const inAnyNamespace = selector.namespace === "any";
  const matchesExactly = valueTest(operator, selector.value);
  const matchesLowercase = valueTest(operator, asciiLowerCase(selector.value));
  const htmlIgnoresCase = operator !== null && selector.namespace === null && CASE_INSENSITIVE_VALUES.has(name);

  function accepts(tree: Tree, element: TreeElement, value: string): boolean {
    const ignoresCase = ignoreCase || (htmlIgnoresCase && tree.namespace(element) === HTML_NAMESPACE);
    return ignoresCase ? matchesLowercase(asciiLowerCase(value)) : matchesExactly(value);
  }

  // As with element names, Chromium ignores the case of attribute names outside HTML: `[viewbox]` finds `viewBox`.
  function scan(tree: Tree, element: TreeElement): boolean {
    const isHtml = tree.namespace(element) === HTML_NAMESPACE;
    for (const { localName, namespaceURI, value } of tree.attributes(element)) {
      if ((isHtml ? localName : asciiLowerCase(localName)) !== name) continue;
      if ((inAnyNamespace || namespaceURI === null) && accepts(tree, element, value)) return true;
    }
    return false;
  }

  if (inAnyNamespace) return (element, { tree }) => scan(tree, element);
  return (element, { tree }) => {
    const value = tree.attribute(element, name);
    if (value !== null) return operator === null || accepts(tree, element, value);
    return tree.namespace(element) !== HTML_NAMESPACE && scan(tree, element);
  };
}

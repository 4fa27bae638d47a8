// What is done with each shape. Every tree has a `parse`, and the other steps take what that returns.
import { parseDocument } from "tagwright/html";
import { parse } from "tagwright/node-html-parser";
import { outline, queryAll } from "tagwright/role";
import { getLocators, getSelectors, locateAll } from "tagwright/selector";

const SELECTORS = ":nth-child(2n of *) ~ :nth-last-of-type(3), p *, :has(~ p), :has(p), .z, [z]";

function lastElement(root) {
  let last = root;
  while (last.lastElementChild) last = last.lastElementChild;
  return last;
}

export const STANDARD = {
  parse: parseDocument,
  serialize: (document) => document.getHTML({ serializableShadowRoots: true }),
  clone: (document) => document.cloneNode(true),
  text: ({ body }) => [body.textContent, body.innerText],
  select: (document) => document.querySelectorAll(`${SELECTORS}, :checked, :invalid`),
  roles: (document) => queryAll(document, "link[name=/x/]"),
  outline,
  suggest: (document) => [getSelectors, getLocators].map((suggest) => suggest(lastElement(document))),
};

export const AS_WRITTEN = {
  parse: (html) => parse(`<main>${html}`),
  serialize: (root) => root.toString(),
  clone: (root) => root.clone(),
  text: (root) => [root.textContent, root.innerText, root.structuredText],
  select: (root) => [root.querySelectorAll(SELECTORS), lastElement(root).closest("p *")],
};

const each = (selector, act) => (root) => Array.from(root.querySelectorAll(selector), act);

function copyAttributes(root) {
  const element = root.querySelector("a");
  const names = element.getAttributeNames?.() ?? Object.keys(element.attributes);
  for (const name of names) element.setAttribute(name, element.getAttribute(name));
}

const closest = (selector) => (root) => lastElement(root).closest(selector);
/** For a step that a limit keeps short: the refusal is its answer. */
const orRefusal = (step) => (root) => {
  try {
    return step(root);
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes("takes too long"))) throw error;
    return error;
  }
};
const reorder = (root) => each("li", (item) => item.parentNode.appendChild(item))(root);

/** Steps that only one shape makes awkward: for the standard's tree, then for the one as written. */
export const OWN_STEPS = {
  "nested blocks": [
    { ":scope steps": (document) => locateAll(document, "div >> :scope > a") },
    { closest: closest("> p"), "negated closest": orRefusal(closest("a:not(div *) p, :not(div *) > p")) },
  ],
  "many attributes": [{ "set each": copyAttributes }, { "set each": copyAttributes }],
  "long list": [
    { reorder, ":scope steps": (document) => locateAll(document, "li >> :scope:nth-child(2n) *") },
    { reorder },
  ],
  slots: [{ assignedSlot: each("a", (link) => link.assignedSlot) }],
};

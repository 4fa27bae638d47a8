import {
  bindEventListeners,
  createShadowRoot,
  dispatch,
  findAttributes,
  findReferences,
  isElementInViewport,
  type References,
  upgrade,
} from "tagwright/dom";

export class Search extends HTMLElement {
  declare $refs: { field: HTMLInputElement };
  unbind: () => void = upgrade(this, "<input #field>", { cleanUp: false });
}

const { body } = document;
const root: ShadowRoot = createShadowRoot(body, "<p>", { delegatesFocus: true });
bindEventListeners(root, new Search(), { pattern: /a/, findAttributes }) satisfies () => void;
findAttributes(body, /a/) satisfies Attr[];
findReferences(document) satisfies References;
findReferences<{ field: HTMLInputElement }>(root).field.select();
dispatch(window, "saved", { id: 1 }, { composed: true });
isElementInViewport("#a", { amount: 0.5, viewport: body.getBoundingClientRect() }) satisfies boolean;

// @ts-expect-error The pattern is a RegExp.
findAttributes(body, "#");
// @ts-expect-error There is no such mode.
createShadowRoot(body, "", { mode: "ajar" });
// @ts-expect-error A reference may be an array.
findReferences(body).item.remove();
// @ts-expect-error The setting is spelled cleanUp.
bindEventListeners(body, {}, { cleanup: false });
// @ts-expect-error An event needs a name.
dispatch(body);
// @ts-expect-error A host is an element.
upgrade("#a", "");

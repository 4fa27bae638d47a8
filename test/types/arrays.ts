import { type Markup, patch, raw, render } from "tagwright/dom";

declare const parent: HTMLElement;
declare const things: { id: number; name: string }[];

const rows = things.map(({ id, name }) => ["li", { key: id, class: ["row", id > 1 && "late"] }, name]);
const view: Markup = ["ul", rows, things.length === 0 && ["li", raw("<i>None</i>")]];
export const html: string = render(view, "text", 0, null);

patch(parent, [
  "button",
  { "@click": (event) => event.clientX, "@picked": (event: CustomEvent<number>) => event.detail },
]);
patch(parent.attachShadow({ mode: "open" }), ["input", { ".value": "a", ".items": things, disabled: false }]);

// @ts-expect-error A listener is a function.
patch(parent, ["button", { "@click": "save()" }]);
// @ts-expect-error A click has no key.
patch(parent, ["button", { "@click": (event) => event.key }]);
// @ts-expect-error A selector is not a parent.
patch("#app", view);
// @ts-expect-error Markup is a string.
raw(["b"]);
// @ts-expect-error A symbol is not content.
render(["p", Symbol()]);

import { describe } from "../describe.ts";
import { isElement } from "../kinds.ts";

/** Markup, bare or inside one `<template>`, or a template element. It is trusted, as `innerHTML` is. */
export type ShadowTemplate = string | HTMLTemplateElement;

function parse(markup: string, owner: Document): DocumentFragment {
  const holder = owner.createElement("template");
  holder.innerHTML = markup;
  const { content } = holder;
  const first = content.firstElementChild as HTMLTemplateElement | null;
  const isWrapped =
    first?.localName === "template" &&
    !first.hasAttributes() &&
    !first.nextElementSibling &&
    !content.textContent?.trim();
  return isWrapped ? first.content : content;
}

/** A template's nodes, inert: they load nothing and construct no custom element. They may be the caller's own. */
export function inertContent(host: Element, template: ShadowTemplate): DocumentFragment {
  if (!isElement(host)) throw new TypeError(`A shadow root needs an element as its host, not ${describe(host)}.`);
  if (typeof template === "string") return parse(template, host.ownerDocument);
  if (template?.content?.nodeType) return template.content;
  throw new TypeError(`A template is a string of markup or a <template> element, not ${describe(template)}.`);
}

/** Attaches a shadow root, open unless `settings` say otherwise, fills it from the template and returns it. */
export function createShadowRoot(
  host: Element,
  template: ShadowTemplate = "",
  settings: Partial<ShadowRootInit> = {},
): ShadowRoot {
  const content = inertContent(host, template);
  const root = host.attachShadow({ ...settings, mode: settings.mode ?? "open" });
  root.append(host.ownerDocument.importNode(content, true));
  return root;
}

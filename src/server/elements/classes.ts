// Puts the classes of elements together, and finds the one for a name.
import type { ElementClass } from "../../html/hooks.ts";
import { isCustomElementName } from "../../html/names.ts";
import type { ElementName } from "../../parser/element-name.ts";
import { MATHML_NAMESPACE, SVG_NAMESPACE } from "../../parser/namespaces.ts";
import { Kind } from "../../parser/tags.ts";
import type { WindowHooks } from "../hooks.ts";
import { liveOf } from "../live.ts";
import { ELEMENT_MEMBERS, HTML_MEMBERS, SHARED_MEMBERS } from "./common-members.ts";
import { Element } from "./element.ts";
import { HTMLLabelElement, ValidityState } from "./forms/control.ts";
import { HTMLFieldSetElement, HTMLFormControlsCollection, HTMLFormElement, RadioNodeList } from "./forms/form.ts";
import { WindowFormData } from "./forms/form-data.ts";
import { HTMLInputElement } from "./forms/input.ts";
import { HTMLOptionElement, HTMLOptionsCollection, HTMLSelectElement } from "./forms/select.ts";
import { HTMLOutputElement, HTMLTextAreaElement } from "./forms/text-controls.ts";
import { HTMLElement } from "./html-element.ts";
import { Animation, DOMRect, SVG_LAYOUT } from "./inert.ts";
import { INTERFACES, PLAIN_TAGS } from "./interfaces.ts";
import { CustomStateSet, ElementInternals } from "./internals.ts";
import { reflect, text } from "./reflect.ts";
import { words } from "./state.ts";
import { HTMLTableCellElement, HTMLTableElement, HTMLTableRowElement, HTMLTableSectionElement } from "./tables.ts";
import { HTMLSlotElement, HTMLTemplateElement } from "./templates.ts";
import { HTMLDialogElement } from "./toggles.ts";

class SVGElement extends Element {
  get ownerSVGElement(): object | null {
    return this.parentElement?.closest("svg") ?? null;
  }
}
class SVGGraphicsElement extends SVGElement {}
class SVGSVGElement extends SVGGraphicsElement {}
class MathMLElement extends Element {}

const SVG_GRAPHICS = new Set(
  words("a circle defs ellipse foreignObject g image line path polygon polyline rect switch text textPath tspan use"),
);

function give(Class: { prototype: object }, members: PropertyDescriptorMap): void {
  for (const [name, member] of Object.entries(members)) {
    Object.defineProperty(Class.prototype, name, { ...member, configurable: true });
  }
}

give(Element, ELEMENT_MEMBERS);
give(HTMLElement, HTML_MEMBERS);
give(SVGElement, SHARED_MEMBERS);
give(SVGGraphicsElement, SVG_LAYOUT);
give(MathMLElement, SHARED_MEMBERS);

/** By their global names: first those that are written out, then those that the table says all about. */
const HTML_CLASSES: Record<string, typeof HTMLElement> = {
  ...{ HTMLElement, HTMLDialogElement, HTMLSlotElement, HTMLTemplateElement },
  ...{ HTMLFieldSetElement, HTMLFormElement, HTMLInputElement, HTMLLabelElement },
  ...{ HTMLOptionElement, HTMLOutputElement, HTMLSelectElement, HTMLTextAreaElement },
  ...{ HTMLTableElement, HTMLTableCellElement, HTMLTableRowElement, HTMLTableSectionElement },
};
const BY_TAG = new Map<string, ElementClass>(words(PLAIN_TAGS).map((tag) => [tag, HTMLElement]));

for (const [shortName, [tags, texts = "", ...members]] of Object.entries(INTERFACES)) {
  const name = `HTML${shortName}Element`;
  const Base = tags === "audio" || tags === "video" ? HTML_CLASSES.HTMLMediaElement : HTMLElement;
  HTML_CLASSES[name] ??= Object.defineProperty(class extends Base {}, "name", { value: name });
  give(HTML_CLASSES[name], Object.assign(reflect(text, texts), ...members));
  for (const tag of words(tags)) BY_TAG.set(tag, HTML_CLASSES[name]);
}

/** `Image`, `Audio` and `Option`. https://webidl.spec.whatwg.org/#legacy-factory-functions */
function factories(hooks: WindowHooks): Record<string, unknown> {
  const create = (tag: string, attributes: Record<string, unknown>) => {
    const element = hooks.currentDocument.createElement(tag);
    for (const [name, value] of Object.entries(attributes))
      if (value !== undefined) element.setAttribute(name, `${value}`);
    return element;
  };
  function Image(width?: number, height?: number) {
    return create("img", { width, height });
  }
  function Audio(src?: string) {
    return create("audio", { preload: "auto", src });
  }
  function Option(label = "", value?: string, isDefault = false, isSelected = false) {
    const option = create("option", { value, selected: isDefault ? "" : undefined });
    option.textContent = label;
    liveOf(option).isOn = Boolean(isSelected);
    return option;
  }
  Image.prototype = HTML_CLASSES.HTMLImageElement.prototype;
  Audio.prototype = HTML_CLASSES.HTMLAudioElement.prototype;
  Option.prototype = HTMLOptionElement.prototype;
  return { Image, Audio, Option };
}

/** By their global names. */
export function elementGlobals(hooks: WindowHooks): Record<string, unknown> {
  return {
    ...HTML_CLASSES,
    ...factories(hooks),
    ...{ Element, SVGElement, SVGGraphicsElement, SVGSVGElement, MathMLElement },
    ...{ ElementInternals, CustomStateSet, ValidityState, Animation, DOMRect },
    ...{ HTMLFormControlsCollection, HTMLOptionsCollection, RadioNodeList, FormData: WindowFormData },
  };
}

export function classOf({ localName, kinds, namespace }: ElementName): ElementClass {
  if (kinds & Kind.Html) {
    return BY_TAG.get(localName) ?? (isCustomElementName(localName) ? HTMLElement : HTML_CLASSES.HTMLUnknownElement);
  }
  if (namespace !== SVG_NAMESPACE) return namespace === MATHML_NAMESPACE ? MathMLElement : Element;
  if (localName === "svg") return SVGSVGElement;
  return SVG_GRAPHICS.has(localName) ? SVGGraphicsElement : SVGElement;
}

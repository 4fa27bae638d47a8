// The two ways in which a custom element is made at once: `new`, and `createElement`.
import type { Document } from "../../html/document.ts";
import type { Element } from "../../html/element.ts";
import { fail } from "../../html/errors.ts";
import { extrasOf } from "../../html/extras.ts";
import { contextOf, runIn } from "../context.ts";
import { liveOf } from "../live.ts";
import { type CustomClass, type Definition, definitionOfClass, makeCurrent } from "./definition.ts";
import { reclass } from "./reclass.ts";

/** What `super()` gives a custom element's constructor. https://html.spec.whatwg.org/multipage/dom.html#html-element-constructors */
export function elementFor(
  Class: CustomClass,
  create: (document: Document, definition: Definition) => Element,
): Element {
  const definition = definitionOfClass(Class);
  if (definition === undefined) {
    throw new TypeError(
      `Illegal constructor: ${Class.name || "this class"} has not been passed to customElements.define.`,
    );
  }
  const { upgrading, hooks, name, elementName, redefinedLink } = definition;
  const Base = hooks.classOf(elementName);
  if (!(Class.prototype instanceof Base)) {
    throw new TypeError(
      `Illegal constructor: the class of <${name}> must extend ${Base.name}, as <${elementName.localName}> does.`,
    );
  }
  // Our links are plain fields, so there is no true tree behind them for an accessor to disguise.
  if (redefinedLink) {
    throw new TypeError(
      `The class of <${name}> redefines ${redefinedLink}, which the server DOM cannot allow. Define it only in the browser.`,
    );
  }
  if (upgrading.length > 0) {
    const element = upgrading.splice(-1, 1, null)[0];
    if (element === null)
      throw new TypeError(`The constructor of <${name}> made another of its kind while being upgraded.`);
    return reclass(element, Class.prototype);
  }
  const element = create(hooks.currentDocument, definition);
  if (name !== elementName.localName) extrasOf(element).is = name;
  Object.assign(liveOf(element), { definition, isDefined: true });
  return element;
}

/** Runs the constructor for `createElement`. If that fails, the error is reported and `blank` is all that there is. */
export function construct(definition: Definition, blank: Element): Element {
  try {
    makeCurrent(definition);
    const element = runIn(contextOf(blank), () => new definition.Class());
    if (element.$$attributeList.length > 0 || element.firstChild !== null || element.parentNode !== null) {
      fail(
        "NotSupportedError",
        `The constructor of <${definition.name}> gave it attributes, children or a parent. Do that in connectedCallback.`,
      );
    }
    return element;
  } catch (error) {
    definition.hooks.reportError(error, blank);
    Object.assign(liveOf(blank), { definition: { ...definition, callbacks: {} }, isDefined: false });
    return blank;
  }
}

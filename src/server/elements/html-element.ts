import { Document } from "../../html/document.ts";
import type { Origin } from "../../html/origin.ts";
import type { ElementName } from "../../parser/element-name.ts";
import { elementFor } from "../custom-elements/create.ts";
import type { CustomClass } from "../custom-elements/definition.ts";
import { Element } from "./element.ts";
import { expectFormAssociated } from "./forms/associated.ts";

export class HTMLElement extends Element {
  /** A document passes an origin. Any other call is a custom element's `super()`, whatever that passes on. */
  // biome-ignore lint/correctness/noUnreachableSuper: see the return below.
  constructor(origin: Origin, name: ElementName, attributesStart?: number, start?: number, end?: number) {
    if (name?.localName === undefined || !(origin?.document instanceof Document)) {
      const Class = new.target as unknown as CustomClass;
      if (Class.formAssociated) expectFormAssociated();
      // biome-ignore lint/correctness/noConstructorReturn: an upgrade hands the constructor the element that exists.
      return elementFor(Class, (document, { elementName }) =>
        Reflect.construct(Element, [document.$$origin, elementName], Class),
      ) as HTMLElement;
    }
    super(origin, name, attributesStart, start, end);
  }
}

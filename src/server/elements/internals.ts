// https://html.spec.whatwg.org/multipage/custom-elements.html#element-internals
import { willValidate } from "../../css/forms/validity.ts";
import type { ShadowRoot } from "../../html/document-fragment.ts";
import type { Element } from "../../html/element.ts";
import { fail } from "../../html/errors.ts";
import { knownOf, liveOf } from "../live.ts";
import { ARIA, ARIA_REFERENCES } from "./aria.ts";
import { formOf, labelsOf, VALIDITY_FLAGS, type ValidityState, validate, validityOf } from "./forms/control.ts";
import { textOrNull } from "./reflect.ts";
import { ask, keep, recall, words } from "./state.ts";

export class CustomStateSet extends Set<string> {}

export class ElementInternals {
  readonly #element: Element;

  static {
    for (const [property, attribute] of ARIA) {
      Object.defineProperty(ElementInternals.prototype, property, {
        configurable: true,
        enumerable: true,
        get(this: ElementInternals) {
          return knownOf(this.#element)?.aria?.get(attribute) ?? null;
        },
        set(this: ElementInternals, value: unknown) {
          const [live, text] = [liveOf(this.#element), textOrNull(value)];
          live.aria ??= new Map();
          if (text === null) live.aria.delete(attribute);
          else live.aria.set(attribute, text);
          this.#element.$$origin.document.$$hasInternals = true;
        },
      });
    }
    for (const [property] of ARIA_REFERENCES) {
      Object.defineProperty(ElementInternals.prototype, property, { value: null, writable: true, configurable: true });
    }
  }

  constructor(element: Element) {
    this.#element = element;
  }

  get #control(): Element {
    if (knownOf(this.#element)?.definition?.isFormAssociated) return this.#element;
    return fail(
      "NotSupportedError",
      `<${this.#element.localName}> is not form-associated. Give its class static formAssociated = true.`,
    );
  }

  get shadowRoot(): ShadowRoot | null {
    return this.#element.$$extras?.shadowRoot ?? null;
  }

  get states(): Set<string> {
    const live = liveOf(this.#element);
    live.states ??= new CustomStateSet();
    return live.states;
  }

  get form(): Element | null {
    return formOf(this.#control);
  }

  get labels(): Iterable<Element> {
    return labelsOf(this.#control) ?? [];
  }

  get willValidate(): boolean {
    return ask(willValidate, this.#control);
  }

  get validity(): ValidityState {
    return validityOf(this.#control);
  }

  get validationMessage(): string {
    return liveOf(this.#control).customError;
  }

  checkValidity(): boolean {
    return validate([this.#control], false);
  }

  reportValidity(): boolean {
    return validate([this.#control], true);
  }

  setFormValue(value: unknown): void {
    const kept = value instanceof FormData ? [...value] : value instanceof Blob ? value : textOrNull(value);
    keep(this.#control, "formValue", kept);
  }

  setValidity(given: Record<string, unknown> = {}, message = "", anchor?: Element): void {
    const control = this.#control;
    const flags = words(VALIDITY_FLAGS).filter((flag) => given?.[flag]);
    if (flags.length > 0 && !message) throw new TypeError(`setValidity needs a message to go with ${flags[0]}.`);
    keep(control, "flags", flags);
    keep(control, "anchor", anchor);
    liveOf(control).customError = flags.length > 0 ? `${message}` : "";
  }
}

export function attachInternals(element: Element): ElementInternals {
  const definition = knownOf(element)?.definition;
  const refuse = (reason: string) =>
    fail("NotSupportedError", `<${element.localName}> cannot have internals: ${reason}.`);
  if (definition?.name !== element.localName) return refuse("only an autonomous custom element can");
  if (definition.disabledFeatures.includes("internals")) refuse("its disabledFeatures say so");
  if (recall(element, "internals")) refuse("they are attached already");
  return keep(element, "internals", new ElementInternals(element));
}

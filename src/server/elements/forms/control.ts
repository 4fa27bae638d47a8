// What all controls have: a form, labels and validity.
import { inputType, isFormAssociated } from "../../../css/forms/controls.ts";
import { formOwner } from "../../../css/forms/owners.ts";
import { isInvalidControl, type Problem, problemsOf, willValidate } from "../../../css/forms/validity.ts";
import { NodeList } from "../../../html/collections.ts";
import type { Element } from "../../../html/element.ts";
import { indexed } from "../../../html/indexed.ts";
import { filterDescendants, findDescendant, rootOf } from "../../../html/walk.ts";
import { knownOf, liveOf } from "../../live.ts";
import { elementById } from "../aria.ts";
import { focus } from "../focus.ts";
import { HTMLElement } from "../html-element.ts";
import { ask, each, fire, once, recall, sourceOf, tagOf, tree, words } from "../state.ts";

export const VALIDITY_FLAGS = `valueMissing typeMismatch patternMismatch tooLong tooShort rangeUnderflow rangeOverflow
  stepMismatch badInput customError`;

/** A browser's differ, by its language and by the type of control. */
const MESSAGES: Record<Problem, string> = {
  valueMissing: "Please fill out this field.",
  typeMismatch: "Please enter a valid value.",
  patternMismatch: "Please match the requested format.",
  rangeUnderflow: "Value must be greater than or equal to {min}.",
  rangeOverflow: "Value must be less than or equal to {max}.",
  stepMismatch: "Please enter a valid value.",
};

const LABELABLE = new Set(words("button input meter output progress select textarea"));

export const formOf = (control: Element): Element | null => ask(formOwner, control) as Element | null;

function flagsOf(control: Element): readonly string[] {
  if (isFormAssociated(tree, control)) return recall<string[]>(control, "flags") ?? [];
  const problems = ask(problemsOf, control);
  return knownOf(control)?.customError ? [...problems, "customError"] : problems;
}

export class ValidityState {
  readonly #control: Element;

  static {
    const flag = (name: string): PropertyDescriptor => ({
      // Components copy these with `for…in`.
      enumerable: true,
      get(this: ValidityState) {
        const flags = flagsOf(this.#control);
        return name === "valid" ? flags.length === 0 : flags.includes(name);
      },
    });
    Object.defineProperties(ValidityState.prototype, each(`${VALIDITY_FLAGS} valid`, flag));
  }

  constructor(control: Element) {
    this.#control = control;
  }
}

export const validityOf = (control: Element): ValidityState =>
  once(control, "validity", () => new ValidityState(control));

/** Tells each control that is invalid. To report is also to focus the first that does not cancel the event. */
export function validate(controls: Element[], reports: boolean): boolean {
  const invalid = controls.filter((control) => ask(isInvalidControl, control));
  const [first] = invalid.filter((control) => fire(control, "invalid", { cancelable: true }));
  if (reports && first) focus(recall<Element>(first, "anchor") ?? first);
  return invalid.length === 0;
}

function isLabelable(element: Element): boolean {
  if (tagOf(element) === "input") return inputType(tree, element) !== "hidden";
  return LABELABLE.has(tagOf(element)) || isFormAssociated(tree, element);
}

export function controlOf(label: Element): Element | null {
  const id = label.getAttribute("for");
  const control = id === null ? findDescendant(label, isLabelable) : elementById(label, id);
  return control && isLabelable(control) ? control : null;
}

export function labelsOf(control: Element): NodeList<Element> | null {
  if (!isLabelable(control)) return null;
  const isLabel = (label: Element) => tagOf(label) === "label" && controlOf(label) === control;
  return once(control, "labels", () =>
    indexed(new NodeList(sourceOf(() => filterDescendants(rootOf(control, false), isLabel)))),
  );
}

export class HTMLLabelElement extends HTMLElement {
  get control(): Element | null {
    return controlOf(this);
  }

  get form(): Element | null {
    const { control } = this;
    return control && formOf(control);
  }

  focus(): void {
    focus(this.hasAttribute("tabindex") ? this : (this.control ?? this));
  }
}

export class Labelled extends HTMLElement {
  get labels(): NodeList<Element> | null {
    return labelsOf(this);
  }
}

/** https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#the-constraint-validation-api */
export class Listed extends HTMLElement {
  get form(): Element | null {
    return formOf(this);
  }

  get willValidate(): boolean {
    return ask(willValidate, this);
  }

  get validity(): ValidityState {
    return validityOf(this);
  }

  get validationMessage(): string {
    if (!ask(isInvalidControl, this)) return "";
    const limit = (_: string, name: string): string => this.getAttribute(name) ?? "";
    return knownOf(this)?.customError || MESSAGES[ask(problemsOf, this)[0]].replace(/\{(\w+)\}/, limit);
  }

  checkValidity(): boolean {
    return validate([this], false);
  }

  reportValidity(): boolean {
    return validate([this], true);
  }

  setCustomValidity(message: string): void {
    liveOf(this).customError = `${message}`;
  }
}

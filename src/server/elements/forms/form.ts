// https://html.spec.whatwg.org/multipage/forms.html#the-form-element
import { inputType, isFormAssociated, isSubmitButton } from "../../../css/forms/controls.ts";
import { controlsOf } from "../../../css/forms/owners.ts";
import { HTMLCollection, NodeList } from "../../../html/collections.ts";
import type { Element } from "../../../html/element.ts";
import { fail } from "../../../html/errors.ts";
import { indexed } from "../../../html/indexed.ts";
import { filterDescendants } from "../../../html/walk.ts";
import { enqueueCallback, runReactions } from "../../custom-elements/reactions.ts";
import { knownOf } from "../../live.ts";
import { SubmitEvent } from "../../window/events.ts";
import { HTMLElement } from "../html-element.ts";
import { ask, collection, fire, once, sourceOf, tagOf, tree, unlessBusy } from "../state.ts";
import type { HTMLDialogElement } from "../toggles.ts";
import { formOf, validate } from "./control.ts";
import { checkedOf, type HTMLInputElement } from "./input.ts";
import { valueOfInput } from "./input-value.ts";
import { optionsIn } from "./select.ts";
import { resetOutput } from "./text-controls.ts";

export const controlsIn = (form: Element): Element[] => ask(controlsOf, form) as Element[];

const isInputOf = (type: string, control: Element): boolean =>
  tagOf(control) === "input" && inputType(tree, control) === type;

export class RadioNodeList extends NodeList<Element> {
  get value(): string {
    const radio = [...this].find((control) => isInputOf("radio", control) && checkedOf(control));
    return radio ? valueOfInput(radio) : "";
  }

  set value(value: string) {
    const radio = [...this].find((control) => isInputOf("radio", control) && valueOfInput(control) === `${value}`);
    if (radio) (radio as HTMLInputElement).checked = true;
  }
}

export class HTMLFormControlsCollection extends HTMLCollection {
  /** Unlike other collections, it gives a list where several have the name. */
  override namedItem(name: string): Element | null {
    const named = () => [...this].filter((control) => control.id === name || control.getAttribute("name") === name);
    const found = name === "" ? [] : named();
    return found.length > 1 ? (indexed(new RadioNodeList(sourceOf(named))) as unknown as Element) : (found[0] ?? null);
  }
}

function resetControl(control: Element): void {
  const tag = tagOf(control);
  if (tag === "output") resetOutput(control);
  for (const element of tag === "select" ? [control, ...optionsIn(control)] : [control]) {
    Object.assign(knownOf(element) ?? {}, { value: null, isOn: null, isDirty: false, isBlank: false });
  }
  enqueueCallback(control, "formResetCallback");
}

export function reset(form: Element): void {
  unlessBusy(form, "resetting", () => {
    if (!fire(form, "reset", { bubbles: true, cancelable: true })) return;
    for (const control of controlsIn(form)) resetControl(control);
    runReactions();
  });
}

export function checkSubmitter(form: Element, submitter: Element): void {
  if (!isSubmitButton(tree, submitter)) throw new TypeError("The submitter must be a submit button.");
  if (formOf(submitter) !== form) fail("NotFoundError", "The submitter does not belong to this form.");
}

/** Nothing is ever sent, so all that is left of submitting is that a form may close its dialog. */
function send(form: Element, submitter: Element | null): void {
  const method = submitter?.getAttribute("formmethod") ?? form.getAttribute("method");
  if (method?.toLowerCase() !== "dialog") return;
  (form.closest("dialog") as HTMLDialogElement | null)?.close(submitter?.getAttribute("value") ?? undefined);
}

export function submit(form: Element, submitter: Element | null): void {
  if (!form.isConnected) return;
  unlessBusy(form, "submitting", () => {
    const isUnchecked = form.hasAttribute("novalidate") || submitter?.hasAttribute("formnovalidate");
    if (!isUnchecked && !validate(controlsIn(form), true)) return;
    if (form.dispatchEvent(new SubmitEvent("submit", { bubbles: true, cancelable: true, submitter })))
      send(form, submitter);
  });
}

export class HTMLFormElement extends HTMLElement {
  get elements(): HTMLFormControlsCollection {
    const list = () => controlsIn(this).filter((control) => !isInputOf("image", control));
    return once(this, "elements", () => indexed(new HTMLFormControlsCollection(sourceOf(list))));
  }

  get length(): number {
    return this.elements.length;
  }

  checkValidity(): boolean {
    return validate(controlsIn(this), false);
  }

  reportValidity(): boolean {
    return validate(controlsIn(this), true);
  }

  reset(): void {
    reset(this);
  }

  submit(): void {
    send(this, null);
  }

  requestSubmit(submitter: Element | null = null): void {
    if (submitter !== null) checkSubmitter(this, submitter);
    submit(this, submitter);
  }

  [Symbol.iterator](): Iterator<Element> {
    return this.elements[Symbol.iterator]();
  }
}

export class HTMLFieldSetElement extends HTMLElement {
  get elements(): HTMLCollection {
    const isListed = (element: Element) =>
      /^(?:button|fieldset|input|object|output|select|textarea)$/.test(tagOf(element)) ||
      isFormAssociated(tree, element);
    return collection(this, "elements", () => filterDescendants(this, isListed));
  }
}

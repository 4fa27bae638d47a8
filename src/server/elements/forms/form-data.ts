// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constructing-the-form-data-set
import { inputType, isFormAssociated } from "../../../css/forms/controls.ts";
import { isDisabled } from "../../../css/forms/states.ts";
import type { Element } from "../../../html/element.ts";
import { fail } from "../../../html/errors.ts";
import { FormDataEvent } from "../../window/events.ts";
import { ask, recall, tagOf, tree, unlessBusy } from "../state.ts";
import { checkSubmitter, controlsIn, HTMLFormElement } from "./form.ts";
import { checkedOf } from "./input.ts";
import { valueOfInput } from "./input-value.ts";
import { selectedIn, valueOfOption } from "./select.ts";
import { valueOfTextarea } from "./text-controls.ts";

type Entry = [name: string, value: string | Blob];
export type FormValue = string | Blob | Entry[] | null;

function valuesOf(control: Element, isSubmitter: boolean): (string | Blob)[] {
  const tag = tagOf(control);
  if (tag === "textarea") return [valueOfTextarea(control)];
  if (tag === "select")
    return selectedIn(control)
      .filter((option) => !ask(isDisabled, option))
      .map(valueOfOption);
  if (tag === "button") return isSubmitter ? [control.getAttribute("value") ?? ""] : [];
  if (tag !== "input") return [];
  const type = inputType(tree, control);
  if (type === "file") {
    const files = [...(recall<Blob[]>(control, "files") ?? [])];
    return files.length > 0 ? files : [new File([], "", { type: "application/octet-stream" })];
  }
  if (type === "checkbox" || type === "radio") return checkedOf(control) ? [valueOfInput(control)] : [];
  return isSubmitter || !/^(?:submit|image|reset|button)$/.test(type) ? [valueOfInput(control)] : [];
}

function entriesOf(control: Element, isSubmitter: boolean): Entry[] {
  if (ask(isDisabled, control)) return [];
  const name = control.getAttribute("name");
  if (isFormAssociated(tree, control)) {
    const value = recall<FormValue>(control, "formValue") ?? null;
    return Array.isArray(value) ? value : name && value !== null ? [[name, value]] : [];
  }
  if (isSubmitter && tagOf(control) === "input" && inputType(tree, control) === "image")
    return ["x", "y"].map((axis) => [name ? `${name}.${axis}` : axis, "0"]);
  return name ? valuesOf(control, isSubmitter).map((value) => [name, value]) : [];
}

function fill(formData: FormData, form: unknown, submitter: Element | null): void {
  if (!(form instanceof HTMLFormElement)) throw new TypeError("FormData takes a <form>, or nothing.");
  if (submitter !== null) checkSubmitter(form, submitter);
  if (recall(form, "reading")) fail("InvalidStateError", "A form's data cannot be read during its formdata event.");
  unlessBusy(form, "reading", () => {
    for (const control of controlsIn(form)) {
      for (const [name, value] of entriesOf(control, control === submitter)) formData.append(name, value);
    }
    form.dispatchEvent(new FormDataEvent("formdata", { bubbles: true, formData }));
  });
}

/** Node's own class behind a proxy, so that `fetch` and `instanceof` take what it makes, and what they make is one too. */
export const WindowFormData: typeof FormData = new Proxy(FormData, {
  construct(Class, [form, submitter = null], Subclass) {
    const formData: FormData = Reflect.construct(Class, [], Subclass);
    if (form !== undefined) fill(formData, form, submitter);
    return formData;
  },
});

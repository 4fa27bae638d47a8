import { afterEach, expect, test } from "vitest";
import { freshTag } from "../support/define.js";

afterEach(() => document.body.replaceChildren());

/** Puts markup on the page, and returns its elements in order. */
function show(html: string) {
  document.body.innerHTML = html;
  return [...document.body.querySelectorAll("*")] as (HTMLInputElement &
    HTMLFormElement &
    HTMLSelectElement &
    HTMLDialogElement)[];
}

function listen(target: EventTarget, types: string): string[] {
  const heard: string[] = [];
  for (const type of types.split(" "))
    target.addEventListener(type, (event) => heard.push(`${type} ${(event.target as Element).localName}`), true);
  return heard;
}

const next = (target: EventTarget, type: string) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

test("elements are instances of their interfaces", () => {
  const [video, svg, path, math] = show("<video></video><svg><path/></svg><math></math>");
  expect(video).toBeInstanceOf(HTMLMediaElement);
  expect(svg).toBeInstanceOf(SVGSVGElement);
  expect(path).toBeInstanceOf(SVGElement);
  expect(math).toBeInstanceOf(MathMLElement);
  expect(new Image(2)).toBeInstanceOf(HTMLImageElement);
  expect(new Option("A", "a", true).outerHTML).toBe('<option value="a" selected="">A</option>');
});

test("a handler property keeps its place among the listeners, and cancels by returning false", () => {
  const [box] = show("<input type=checkbox>");
  const order: string[] = [];
  box.onclick = () => order.push("replaced");
  box.addEventListener("click", () => order.push("listener"));
  box.onclick = () => order.push(`handler ${box.checked}`) < 0;
  box.click();
  expect([order, box.checked]).toEqual([["handler true", "listener"], false]);
});

test("a value follows its attribute until it is set, is copied with its input, and follows again after a reset", () => {
  const [form, input, area] = show("<form><input value=a placeholder=p><textarea>t</textarea></form>");
  input.defaultValue = "b";
  expect(input.value).toBe("b");
  input.value = area.value = "";
  input.defaultValue = "c";
  expect([input.matches(":placeholder-shown"), (input.cloneNode() as HTMLInputElement).value, area.value]).toEqual([
    true,
    "",
    "",
  ]);
  form.reset();
  expect([input.value, area.value]).toEqual(["c", "t"]);
});

test("one radio button of a group is checked at most", () => {
  const [form, a, b] = show(
    "<form><input type=radio name=r value=a checked><input type=radio name=r value=b checked></form>",
  );
  b.checked = false;
  expect([a.checked, a.matches(":indeterminate")]).toEqual([false, true]);
  b.click();
  a.click();
  expect([...form.querySelectorAll(":checked")]).toEqual([a]);
  expect((form.elements.namedItem("r") as RadioNodeList).value).toBe("a");
});

test("a select's value, index and options agree, also when nothing is selected", () => {
  const [select, a, b] = show("<select required><option> a </option><option value=2>b</option></select>");
  expect([select.value, a.selected]).toEqual(["a", true]);
  b.selected = true;
  expect([select.value, select.selectedIndex, [...select.selectedOptions], b.matches(":checked")]).toEqual([
    "2",
    1,
    [b],
    true,
  ]);
  select.value = "none";
  expect([select.selectedIndex, select.validity.valueMissing]).toEqual([-1, true]);
  select.add(new Option("c", "c", false, true), 0);
  expect([select.value, select.options.length]).toEqual(["c", 3]);
});

test("a label clicks its control, unless that is disabled", () => {
  const [label, box] = show("<label><input type=checkbox></label>");
  const heard = listen(label, "click input change");
  box.indeterminate = true;
  label.click();
  expect(heard).toEqual(["click label", "click input", "input input", "change input"]);
  box.disabled = true;
  box.click();
  expect([box.checked, box.indeterminate, [...(box.labels ?? [])]]).toEqual([true, false, [label]]);
});

test("a form is submitted only when it is valid", () => {
  const [form, input, button] = show("<form><input name=a value=1><button name=b value=2></button></form>");
  form.onsubmit = () => false;
  const heard = listen(form, "invalid submit");
  input.setCustomValidity("No.");
  expect([input.validationMessage, form.matches(":invalid")]).toEqual(["No.", true]);
  button.click();
  input.setCustomValidity("");
  form.requestSubmit();
  expect(heard).toEqual(["invalid input", "submit form"]);
  expect([...new FormData(form, button)].join()).toBe("a,1,b,2");
});

test("text can be selected and replaced", () => {
  const [input] = show("<input value=abcd>");
  input.setSelectionRange(1, 3);
  input.setRangeText("X");
  expect([input.value, input.selectionStart, input.selectionEnd]).toEqual(["aXd", 1, 2]);
});

test("the focus is delegated into a shadow root, passes by what cannot have it, and is lost on removal", () => {
  const [host, plain] = show("<div></div><p>text</p>");
  const root = host.attachShadow({ mode: "open", delegatesFocus: true });
  root.innerHTML = "<input disabled><input hidden><input id=here>";
  host.focus();
  plain.focus();
  expect([document.activeElement, root.activeElement?.id]).toEqual([host, "here"]);
  expect([host.matches(":focus"), document.body.matches(":focus-within")]).toEqual([true, true]);
  document.body.append(host);
  expect(document.activeElement).toBe(document.body);
});

test("a summary opens its details, which closes the others of that name", async () => {
  const [first, second, summary] = show("<details name=n open></details><details name=n><summary></summary></details>");
  summary.click();
  expect([first.open, second.open]).toEqual([false, true]);
  expect(await next(second, "toggle")).toMatchObject({ newState: "open" });
});

test("a modal dialog takes the focus, and its form closes it", () => {
  const [dialog, , button] = show("<dialog><form method=dialog><button value=yes></button></form></dialog>");
  dialog.showModal();
  expect([dialog.matches(":modal"), document.activeElement]).toEqual([true, button]);
  button.click();
  expect([dialog.open, dialog.returnValue, dialog.matches(":modal")]).toEqual([false, "yes", false]);
});

test("opening a popover closes the one before", () => {
  const [button, a, b] = show("<button popovertarget=a></button><p id=a popover></p><p popover></p>");
  button.click();
  expect(a.matches(":popover-open")).toBe(true);
  expect([b.togglePopover(), a.matches(":popover-open")]).toEqual([true, false]);
});

test("a table's rows start with its head's", () => {
  const table = document.createElement("table");
  const cell = table.insertRow().insertCell();
  table.createTHead().insertRow();
  expect(table.innerHTML).toBe("<thead><tr></tr></thead><tbody><tr><td></td></tr></tbody>");
  expect([table.rows[1].cells[0], table.rows[1].rowIndex, cell.cellIndex]).toEqual([cell, 1, 0]);
});

test("a form-associated element has a form, a value, validity and states, and is told what happens", () => {
  const told: unknown[] = [];
  class Field extends HTMLElement {
    static formAssociated = true;
    internals = this.attachInternals();
    formAssociatedCallback(form: Element | null) {
      told.push(form?.localName ?? null);
    }
    formDisabledCallback(isDisabled: boolean) {
      told.push(isDisabled);
    }
    formResetCallback() {
      told.push("reset");
    }
  }
  const tag = freshTag();
  customElements.define(tag, Field);
  const [form, fieldset, field] = show(`<form><fieldset><${tag} name=f></${tag}></fieldset></form>`);
  const { internals } = field as unknown as Field;
  internals.setFormValue("v");
  internals.setValidity({ tooShort: true }, "More.");
  internals.states.add("busy");
  internals.role = "textbox";
  expect([internals.form, new FormData(form).get("f"), form.checkValidity(), internals.validity.tooShort]).toEqual([
    form,
    "v",
    false,
    true,
  ]);
  expect([field.matches(":state(busy):invalid:enabled"), internals.role, field.role]).toEqual([true, "textbox", null]);
  expect(() => field.attachInternals()).toThrow();
  fieldset.disabled = true;
  fieldset.disabled = false;
  form.reset();
  field.remove();
  expect(told).toEqual(["form", true, false, "reset", null]);
});

import { BehaviorSubject, combineLatest, map, Subject } from "rxjs";
import { afterEach, expect, test } from "vitest";
import { createWcBindable, wcBindable } from "../../src/adapters/rxjs.ts";
import { reportedErrors } from "../support/reported-errors.js";

const settled = () => new Promise((resolve) => setTimeout(resolve));
afterEach(() => document.body.replaceChildren());

class Input extends HTMLElement {
  static wcBindable = {
    protocol: "wc-bindable",
    version: 1,
    properties: ["value", "checked", "late"].map((name) => ({ name, event: `${name}-changed` })),
  };
  value = "a";
  checked = true;
  set(name: string, detail: unknown) {
    Object.assign(this, { [name]: detail }).dispatchEvent(new CustomEvent(`${name}-changed`, { detail }));
  }
}
customElements.define("x-input", Input);
const connected = () => document.body.appendChild(new Input());

test("wcBindable feeds a subject of one's own at once and at each change, until it is unbound", () => {
  const heard: unknown[] = [];
  const values = new Subject();
  values.subscribe((value) => heard.push(value));
  const input = new Input();
  const unbind = wcBindable(input, (name, value) => name === "value" && values.next(value));
  input.set("value", "b");
  unbind();
  input.set("value", "c");
  expect(heard).toEqual(["a", "b"]);
});

test("an element without the protocol binds nothing, and can be unbound", () => {
  const binder = createWcBindable({ id: "initial" });
  wcBindable(document.body, () => expect.unreachable())();
  binder.bind(document.body);
  binder.unbind();
  expect(binder.subjects.id.getValue()).toBe("initial");
});

test("each initial value has a BehaviorSubject that follows the element and works in a pipeline", () => {
  const { subjects, bind } = createWcBindable({ value: "", checked: false });
  const heard: string[] = [];
  combineLatest([subjects.value, subjects.checked])
    .pipe(map(String))
    .subscribe((text) => heard.push(text));
  const input = connected();
  bind(input);
  input.set("value", "b");
  expect(subjects.value).toBeInstanceOf(BehaviorSubject);
  expect(heard).toEqual([",false", "a,false", "a,true", "b,true"]);
});

test("a binder reads a detached element when it has been connected", async () => {
  const binder = createWcBindable({ value: "" });
  const input = new Input();
  binder.bind(input);
  await settled();
  expect(binder.subjects.value.getValue()).toBe("");
  document.body.append(input);
  await settled();
  expect(binder.subjects.value.getValue()).toBe("a");
});

test("both functions take syncOn", async () => {
  const binder = createWcBindable({ value: "" }, { syncOn: "define" });
  const element = document.createElement("x-late-input");
  const heard: unknown[] = [];
  binder.bind(element);
  wcBindable(element, (_, value) => heard.push(value), { syncOn: "define" });
  customElements.define("x-late-input", class extends Input {});
  await settled();
  expect([binder.subjects.value.getValue(), heard]).toEqual(["a", ["a", true]]);
});

test("another property gets a subject with its first value, from the first read or from an event", () => {
  const binder = createWcBindable();
  const input = connected();
  binder.bind(input);
  expect(Object.keys(binder.subjects)).toEqual(["value", "checked"]);
  input.set("late", 5);
  expect([binder.subjects.value.getValue(), binder.subjects.late.getValue()]).toEqual(["a", 5]);
});

test("a property may have the name of a member of Object", () => {
  class Odd extends EventTarget {
    static wcBindable = { ...Input.wcBindable, properties: [{ name: "valueOf", event: "changed" }] };
  }
  const binder = createWcBindable();
  binder.bind(new Odd());
  expect(binder.subjects.valueOf).toBeInstanceOf(BehaviorSubject);
});

test("binding again drops the last element, and unbind completes nothing", () => {
  const binder = createWcBindable({ value: "" });
  const heard: string[] = [];
  binder.subjects.value.subscribe({ next: (value) => heard.push(value), complete: () => heard.push("complete") });
  const [first, second] = [connected(), Object.assign(connected(), { value: "b" })];
  binder.bind(first);
  binder.bind(second);
  first.set("value", "c");
  binder.unbind();
  second.set("value", "d");
  binder.bind(first);
  expect(heard).toEqual(["", "a", "b", "c"]);
});

test("a subscriber can unbind during the first read", () => {
  const binder = createWcBindable({ value: "", checked: false });
  binder.subjects.value.subscribe(binder.unbind);
  const input = connected();
  binder.bind(input);
  input.set("value", "b");
  expect([binder.subjects.value.getValue(), binder.subjects.checked.getValue()]).toEqual(["a", false]);
});

test("a subscriber's error is reported, and later values still arrive", async () => {
  const errors = reportedErrors();
  const binder = createWcBindable({ value: "" });
  binder.subjects.value.subscribe((value) => {
    if (value === "a") throw new Error("failed");
  });
  const input = connected();
  binder.bind(input);
  input.set("value", "b");
  await settled();
  expect([binder.subjects.value.getValue(), errors]).toEqual(["b", [new Error("failed")]]);
});

test("an element in place of the initial values is refused", () => {
  for (const wrong of [new Input(), null, "value"]) {
    expect(() => createWcBindable(wrong as never)).toThrow(/an object of initial values/);
  }
});

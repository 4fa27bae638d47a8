import { afterEach, describe, expect, test } from "vitest";
import { type BindOptions, bind, getWcBindableDeclaration, isWcBindable } from "../../src/bindable/index.ts";
import { reportedErrors } from "../support/reported-errors.js";

const settled = () => new Promise((resolve) => setTimeout(resolve));
afterEach(() => document.body.replaceChildren());

const A = { name: "a", event: "a-changed" };
const B = { name: "b", event: "b-changed" };
const VALID = { protocol: "wc-bindable", version: 1, properties: [A, B] };

function source(fields: object = {}, values: object = { a: 1, b: 2 }) {
  class Source extends EventTarget {
    static wcBindable = { ...VALID, ...fields };
  }
  return Object.assign(new Source(), values);
}

let count = 0;
const newTag = () => `x-source-${++count}`;

function define(tag = newTag()) {
  customElements.define(
    tag,
    class extends HTMLElement {
      static wcBindable = VALID;
      a = 1;
    },
  );
  return tag;
}
const element = () => document.createElement(define()) as HTMLElement & { a: number };
const emit = (target: EventTarget, type: string, detail: unknown) =>
  target.dispatchEvent(new CustomEvent(type, { detail }));

function record(target: unknown, options?: BindOptions) {
  const heard: string[] = [];
  const unbind = bind(target, (name, value) => heard.push(`${name}=${value}`), options);
  return { heard, unbind };
}

function fail(): never {
  throw new Error("failed");
}

describe("a declaration", () => {
  test.each([
    {},
    { version: 7, unknown: true },
    { properties: [] },
    { inputs: [{ name: "a", attribute: "a" }, { name: "b" }], commands: [{ name: "a", async: true }, { name: "b" }] },
  ])("with %j is valid, and is returned itself", (fields) => {
    const target = source(fields);
    expect(isWcBindable(target)).toBe(true);
    expect(getWcBindableDeclaration(target)).toBe(Reflect.get(target.constructor, "wcBindable"));
  });

  test.each([
    { protocol: "other" },
    ...[0, 1.5, "1", undefined].map((version) => ({ version })),
    ...[
      undefined,
      {},
      [null],
      [A, A],
      [{ name: "a" }],
      [{ ...A, name: "" }],
      [{ ...A, event: "" }],
      [{ ...A, getter: 1 }],
    ].map((properties) => ({ properties })),
    ...[null, ["a"], [{ name: "a", attribute: 1 }], [A, A]].map((inputs) => ({ inputs })),
    ...[{}, [{}], [{ name: "a", async: "yes" }], [A, A]].map((commands) => ({ commands })),
  ])("with %j is invalid, and binds nothing", (fields) => {
    const target = source(fields);
    const { heard, unbind } = record(target);
    emit(target, "a-changed", 5);
    unbind();
    expect([heard, isWcBindable(target), getWcBindableDeclaration(target)]).toEqual([[], false, undefined]);
  });

  test("is read from the class of an event target alone, and reading it never throws", () => {
    const onInstance = Object.assign(new EventTarget(), { wcBindable: VALID, a: 1 });
    const unreadable = Object.defineProperty(new EventTarget(), "constructor", { get: fail });
    const deaf = { constructor: { wcBindable: VALID }, a: 1 };
    for (const target of [
      null,
      undefined,
      1,
      "a",
      Object.create(null),
      onInstance,
      unreadable,
      deaf,
      new Proxy({}, { get: fail }),
    ]) {
      const { heard, unbind } = record(target, { syncOn: ["define", "connect"] });
      unbind();
      expect([heard, isWcBindable(target)]).toEqual([[], false]);
    }
  });
});

describe("bind", () => {
  test("refuses an onUpdate that is no function, even for an invalid target", () => {
    expect(() => bind(null, undefined as never)).toThrow(TypeError);
  });

  test("delivers present values in declaration order, undefined too, and listens for absent ones", () => {
    expect(record(source({}, { b: undefined, a: 1 })).heard).toEqual(["a=1", "b=undefined"]);
    const target = source({}, {});
    const { heard } = record(target);
    emit(target, "a-changed", 5);
    expect(heard).toEqual(["a=5"]);
  });

  test("delivers every event's detail, equal or not, without reading the property", () => {
    const target = source({}, { a: 1 });
    const { heard } = record(target);
    emit(target, "a-changed", 5);
    emit(target, "a-changed", 5);
    expect(heard).toEqual(["a=1", "a=5", "a=5"]);
  });

  test("uses a getter for events only, and lets properties share an event", () => {
    const target = source({ properties: [A, { name: "b", event: A.event, getter: (event: Event) => event.type }] });
    const { heard } = record(target);
    emit(target, "a-changed", 5);
    expect(heard).toEqual(["a=1", "b=2", "a=5", "b=a-changed"]);
  });

  test("listens before it reads", () => {
    const target = source();
    const heard: unknown[] = [];
    bind(target, (name, value) => {
      heard.push(value);
      if (name === "a") emit(target, "b-changed", 5);
    });
    expect(heard).toEqual([1, 5, 2]);
  });

  test("neither sets an input nor calls a command", () => {
    const target = source({ inputs: [{ name: "c" }], commands: [{ name: "go" }] }, { go: fail });
    expect(record(Object.defineProperty(target, "c", { get: fail, set: fail })).heard).toEqual([]);
  });

  test("unbinds once, and past a removal that throws", () => {
    const target = source({}, {});
    const remove = target.removeEventListener.bind(target);
    const removals: string[] = [];
    target.removeEventListener = (type, listener) => {
      removals.push(type);
      if (type === A.event) fail();
      remove(type, listener);
    };
    const { heard, unbind } = record(target);
    unbind();
    unbind();
    emit(target, "b-changed", 5);
    expect([heard, removals]).toEqual([[], [A.event, B.event]]);
  });

  test("outlasts the element's removal", async () => {
    const target = document.body.appendChild(element());
    const { heard } = record(target);
    target.remove();
    await settled();
    emit(target, "a-changed", 5);
    expect(heard).toEqual(["a=1", "a=5"]);
  });

  test("removes its listeners and throws if the setup or the first read does", () => {
    const unreadable = Object.defineProperty(source(), "b", { get: fail });
    const refusing = source();
    const add = refusing.addEventListener.bind(refusing);
    refusing.addEventListener = (type, listener) => (type === B.event ? fail() : add(type, listener));
    const heard: unknown[] = [];
    for (const target of [unreadable, refusing]) {
      expect(() => bind(target, (_, value) => heard.push(value))).toThrow("failed");
      emit(target, "a-changed", 5);
    }
    expect(heard).toEqual([1]);
  });

  test("reports an error in a later event, and stays bound", async () => {
    const errors = reportedErrors();
    const target = element();
    const heard: unknown[] = [];
    bind(target, (_, value) => (value === 5 ? fail() : heard.push(value)));
    emit(target, "a-changed", 5);
    emit(target, "a-changed", 6);
    await settled();
    expect([heard, errors]).toEqual([[1, 6], [new Error("failed")]]);
  });
});

describe('syncOn: "connect"', () => {
  test("reads once, after the first connection and after any earlier events", async () => {
    const target = element();
    const { heard } = record(target, { syncOn: "connect" });
    emit(target, "a-changed", 5);
    document.body.append("something else");
    await settled();
    target.a = 2;
    const parent = document.createElement("div");
    parent.append(target);
    document.body.append(parent);
    await settled();
    document.body.append(target);
    await settled();
    expect(heard).toEqual(["a=5", "a=2"]);
  });

  test("reads at once from a connected element or a plain target, as an unknown mode always does", () => {
    expect(record(document.body.appendChild(element()), { syncOn: "connect" }).heard).toEqual(["a=1"]);
    expect(record(source(), { syncOn: "connect" }).heard).toEqual(["a=1", "b=2"]);
    expect(record(element(), { syncOn: "soon" as never }).heard).toEqual(["a=1"]);
  });

  test("keeps waiting for an element that left in the tick that it came", async () => {
    const target = element();
    const { heard } = record(target, { syncOn: "connect" });
    document.body.appendChild(target).remove();
    await settled();
    expect(heard).toEqual([]);
    document.body.append(target);
    await settled();
    expect(heard).toEqual(["a=1"]);
  });

  test("notices an element in a hidden shadow tree when the document next changes", async () => {
    const host = document.body.appendChild(Object.assign(document.createElement("div"), { hidden: true }));
    const target = element();
    const { heard } = record(target, { syncOn: "connect" });
    host.attachShadow({ mode: "open" }).append(target);
    document.body.append("something else");
    await settled();
    expect(heard).toEqual(["a=1"]);
  });

  test("is cancelled by unbind, for that binding alone", async () => {
    const target = element();
    const [first, second] = [record(target, { syncOn: "connect" }), record(target, { syncOn: "connect" })];
    first.unbind();
    document.body.append(target);
    await settled();
    expect([first.heard, second.heard]).toEqual([[], ["a=1"]]);
  });

  test("reports an error in the read, unbinds, and goes on to other bindings", async () => {
    const errors = reportedErrors();
    const target = element();
    bind(target, fail, { syncOn: "connect" });
    const { heard } = record(target, { syncOn: "connect" });
    document.body.append(target);
    await settled();
    emit(target, "a-changed", 5);
    await settled();
    expect([heard, errors]).toEqual([["a=1", "a=5"], [new Error("failed")]]);
  });
});

describe('syncOn: "define"', () => {
  test("waits for the definition, upgrades a detached element and binds it, which the default does not", async () => {
    const target = document.createElement(newTag());
    const [waiting, plain] = [record(target, { syncOn: "define" }), record(target)];
    define(target.localName);
    await settled();
    emit(target, "a-changed", 5);
    expect([waiting.heard, plain.heard]).toEqual([["a=1", "a=5"], []]);
  });

  test("reads at once where there is a declaration", () => {
    expect(record(element(), { syncOn: "define" }).heard).toEqual(["a=1"]);
  });

  test('with "connect" waits for both', async () => {
    const target = document.createElement(newTag());
    const { heard } = record(target, { syncOn: ["connect", "call", "define"] });
    define(target.localName);
    await settled();
    expect(heard).toEqual([]);
    document.body.append(target);
    await settled();
    expect(heard).toEqual(["a=1"]);
  });

  test("binds an element from a template when its insertion upgrades it", async () => {
    const template = Object.assign(document.createElement("template"), { innerHTML: `<${define()}>` });
    const { heard } = record(template.content.firstChild, { syncOn: "define" });
    await settled();
    document.body.append(template.content);
    await settled();
    expect(heard).toEqual(["a=1"]);
  });

  test("is cancelled by unbind", async () => {
    const target = document.createElement(newTag());
    const { heard, unbind } = record(target, { syncOn: "define" });
    unbind();
    define(target.localName);
    await settled();
    expect(heard).toEqual([]);
  });

  test("reports an error in the read, and nothing for a name that cannot be defined", async () => {
    const errors = reportedErrors();
    const target = document.createElement(newTag());
    for (const each of [target, document.createElement("font-face"), document.createElement("p")]) {
      bind(each, fail, { syncOn: "define" });
    }
    define(target.localName);
    await settled();
    await settled();
    expect(errors).toEqual([new Error("failed")]);
  });
});

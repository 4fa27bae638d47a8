import { LitElement } from "lit";
import { property } from "lit/decorators.js";
import { afterEach, describe, expect, test } from "vitest";
import { Bindable, type BindOptions, bind, getWcBindableDeclaration } from "../../src/bindable/index.ts";
import { Component, ReactiveElement } from "../../src/element/index.ts";
import { reportedErrors } from "../support/reported-errors.js";

const settled = () => new Promise((resolve) => setTimeout(resolve));
afterEach(() => document.body.replaceChildren());

let count = 0;
function create<Made extends HTMLElement>(Class: new () => Made): Made {
  customElements.define(`x-producer-${++count}`, Class);
  return new Class();
}

function record(target: unknown, options?: BindOptions) {
  const heard: string[] = [];
  bind(target, (name, value) => heard.push(`${name}=${value}`), options);
  return heard;
}

describe.each([
  ["ReactiveElement", ReactiveElement],
  ["Component", Component],
  ["LitElement", LitElement as unknown as typeof ReactiveElement],
])("Bindable(%s)", (_, Base) => {
  const counterClass = () =>
    class extends Bindable(Base) {
      static properties: object = { count: { type: Number }, maxRows: { attribute: "max-rows" } };
      declare count: number | undefined;
      declare maxRows: string;
      constructor() {
        super();
        this.count = 0;
      }
    };

  /** A connected element past its first update, and what a binding hears from then on. */
  async function live<Made extends HTMLElement>(Class: new () => Made) {
    const element = document.body.appendChild(create(Class));
    await settled();
    const heard = record(element);
    heard.length = 0;
    return { element, heard };
  }

  test("declares every property, inherited ones too, and all but state as inputs", () => {
    class Child extends counterClass() {
      static properties = { busy: { state: true }, rows: { attribute: false } };
    }
    const element = create(Child);
    const tag = element.localName;
    expect(getWcBindableDeclaration(element)).toBe(Child.wcBindable);
    expect(JSON.parse(JSON.stringify(Child.wcBindable))).toEqual({
      protocol: "wc-bindable",
      version: 1,
      properties: [
        { name: "count", event: `${tag}:count-changed` },
        { name: "maxRows", event: `${tag}:max-rows-changed` },
        { name: "busy", event: `${tag}:busy-changed` },
        { name: "rows", event: `${tag}:rows-changed` },
      ],
      inputs: [{ name: "count", attribute: "count" }, { name: "maxRows", attribute: "max-rows" }, { name: "rows" }],
    });
  });

  test("announces the values that the first update has", async () => {
    const element = create(counterClass());
    const heard = record(element);
    expect(heard.splice(0)).toEqual(["count=0", "maxRows=undefined"]);
    document.body.append(element);
    await element.updateComplete;
    expect(heard).toEqual(["count=0"]);
  });

  test("announces a batch's last value after the update, and only what changed", async () => {
    const { element, heard } = await live(counterClass());
    element.count = 1;
    element.count = 2;
    expect(heard).toEqual([]);
    await element.updateComplete;
    element.count = 2;
    element.requestUpdate();
    await element.updateComplete;
    element.setAttribute("max-rows", "9");
    await element.updateComplete;
    expect(heard).toEqual(["count=2", "maxRows=9"]);
  });

  test("announces undefined as undefined, in an event that does not bubble", async () => {
    const { element, heard } = await live(counterClass());
    document.body.addEventListener(`${element.localName}:count-changed`, () => heard.push("bubbled"));
    element.count = undefined;
    await element.updateComplete;
    expect(heard).toEqual(["count=undefined"]);
  });

  test("corrects a consumer that bound between a change and its undoing", async () => {
    const { element } = await live(counterClass());
    element.count = 1;
    const heard = record(element);
    element.count = 0;
    await element.updateComplete;
    expect(heard.at(-1)).toBe("count=0");
  });

  test("announces the same object again when hasChanged says that it changed", async () => {
    class List extends Bindable(Base) {
      static properties = { rows: { hasChanged: () => true } };
      declare rows: number[];
    }
    const { element, heard } = await live(List);
    const rows: number[] = [];
    for (const row of [1, 2]) {
      rows.push(row);
      element.rows = rows;
      await element.updateComplete;
    }
    expect(heard).toEqual(["rows=1", "rows=1,2"]);
  });

  test("announces what willUpdate derives and what a listener sets, with no call of super", async () => {
    class Derived extends counterClass() {
      willUpdate() {
        this.maxRows = `${this.count}0`;
      }
      updated() {}
    }
    const { element, heard } = await live(Derived);
    element.addEventListener(`${element.localName}:count-changed`, () => {
      element.count = 2;
    });
    element.count = 1;
    await settled();
    expect(heard).toEqual(["count=1", "maxRows=10", "count=2", "maxRows=20"]);
  });

  test("reports a consumer's error, and goes on to other properties and later updates", async () => {
    const errors = reportedErrors();
    const { element, heard } = await live(counterClass());
    bind(element, (_, value) => {
      if (value === 1) throw new Error("failed");
    });
    Object.assign(element, { count: 1, maxRows: "9" });
    await element.updateComplete;
    element.count = 2;
    await settled();
    expect([heard, errors]).toEqual([["count=1", "maxRows=9", "count=2"], [new Error("failed")]]);
  });

  test("lets a subclass add to the declaration", async () => {
    class WithCommands extends counterClass() {
      static wcBindable = { ...super.wcBindable, commands: [{ name: "reset" }] };
    }
    const { element, heard } = await live(WithCommands);
    expect(WithCommands.wcBindable.properties[0].event).toBe(`${element.localName}:count-changed`);
    element.count = 1;
    await element.updateComplete;
    expect([heard, getWcBindableDeclaration(element)?.commands]).toEqual([["count=1"], [{ name: "reset" }]]);
  });

  test("keeps what its base declares, and leaves an entry with a getter to its author", async () => {
    const own = { name: "count", event: "input", getter: () => 7 };
    class Declared extends Base {
      static properties = { count: {}, label: {} };
      static wcBindable = { protocol: "wc-bindable", version: 1, properties: [own] };
    }
    const { element, heard } = await live(Bindable(Declared));
    await Object.assign(element, { count: 1, label: "a" }).updateComplete;
    element.dispatchEvent(new Event("input"));
    expect(heard).toEqual(["label=a", "count=7"]);
  });

  test("announces once when it is applied twice", async () => {
    const { element, heard } = await live(Bindable(counterClass()));
    element.count = 1;
    await element.updateComplete;
    expect(heard).toEqual(["count=1"]);
  });

  test('is read by syncOn: "connect" when it enters a shadow tree, even a hidden one', async () => {
    const host = document.body.appendChild(Object.assign(document.createElement("div"), { hidden: true }));
    const element = create(counterClass());
    const heard = record(element, { syncOn: "connect" });
    host.attachShadow({ mode: "open" }).append(element);
    await settled();
    expect(heard).toContain("maxRows=undefined");
  });
});

test("class fields are announced on our bases", async () => {
  class Fields extends Bindable(ReactiveElement) {
    static properties = { count: {} };
    count = 1;
  }
  const element = create(Fields);
  const heard = record(element);
  await document.body.appendChild(element).updateComplete;
  element.count = 2;
  await element.updateComplete;
  expect(heard).toEqual(["count=1", "count=1", "count=2"]);
});

test("properties from Lit's decorators are declared and announced", async () => {
  class Decorated extends Bindable(LitElement) {
    @property() accessor label = "a";
  }
  const element = create(Decorated);
  const heard = record(element);
  await document.body.appendChild(element).updateComplete;
  element.label = "b";
  await element.updateComplete;
  expect(heard).toEqual(["label=a", "label=a", "label=b"]);
});

test("a base that is not reactive is refused", () => {
  expect(() => Bindable(HTMLElement as never)).toThrow(/got HTMLElement. Pass ReactiveElement/);
});

test("a class with no tag has event names with no prefix, and can be assigned a declaration of its own", () => {
  class Parent extends Bindable(ReactiveElement) {
    static properties = { maxRows: {} };
  }
  class Child extends Parent {}
  Child.wcBindable = { ...Parent.wcBindable, properties: [] };
  expect([Parent.wcBindable.properties[0].event, Child.wcBindable.properties]).toEqual(["max-rows-changed", []]);
});

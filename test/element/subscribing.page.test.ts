import { html, LitElement } from "lit";
import { BehaviorSubject, from, Observable, Subject } from "rxjs";
import { describe, expect, test } from "vitest";
import { subscribe as litSubscribe, RxLitElement } from "../../src/adapters/lit.ts";
import { Component, ReactiveElement, Subscribing, subscribe } from "../../src/element/index.ts";
import { reportedErrors } from "../support/reported-errors.js";
import { create, mount, nextTask, stage } from "./mixin-support.ts";

function counted() {
  const log = [];
  const source = new Observable(() => {
    log.push("start");
    return () => log.push("stop");
  });
  return { log, source };
}

test("an RxLitElement is a LitElement that renders each value", async () => {
  const source = new Subject();
  class Demo extends RxLitElement {
    @litSubscribe(from([1])) other;
    connectedCallback() {
      super.connectedCallback();
      this.subscribe("value", source);
    }
    render() {
      return html`${this.other} ${this.value}`;
    }
  }
  const element = mount(Demo);
  await element.updateComplete;
  source.next(2);
  await element.updateComplete;
  expect(element).toBeInstanceOf(LitElement);
  expect(element.shadowRoot.textContent).toBe("1 2");
});

describe.each([
  ["RxLitElement", RxLitElement],
  ["ReactiveElement", Subscribing(ReactiveElement)],
  ["Component", Subscribing(Component)],
])("on %s", (_, Base) => {
  test("each value is assigned and starts an update, even for an undeclared property", async () => {
    const element = mount(class extends Base {});
    const source = new Subject();
    expect(element.subscribe("value", source)).toBeUndefined();
    await element.updateComplete;
    source.next(1);
    expect([element.value, element.isUpdatePending]).toEqual([1, true]);
  });

  test("the same source again is ignored, and another replaces it for good", () => {
    const element = mount(class extends Base {});
    const { log, source } = counted();
    element.subscribe("value", source);
    element.subscribe("value", source);
    element.subscribe("value", from([2]));
    stage().append(element);
    expect([log, element.value]).toEqual([["start", "stop"], 2]);
  });

  test("a removed element unsubscribes, and subscribes again when it is appended", () => {
    const element = mount(class extends Base {});
    const source = new BehaviorSubject(1);
    element.subscribe("value", source);
    element.remove();
    source.next(2);
    expect([source.observed, element.value]).toEqual([false, 1]);
    stage().append(element);
    expect(element.value).toBe(2);
  });

  test("subscribing in connectedCallback makes one subscription for each connection", () => {
    const { log, source } = counted();
    const element = mount(
      class extends Base {
        connectedCallback() {
          super.connectedCallback();
          this.subscribe("value", source);
        }
      },
    );
    stage().append(element);
    expect(log).toEqual(["start", "stop", "start"]);
  });

  test("a new element subscribes at once, and a removed one waits for its return", () => {
    const element = create(class extends Base {});
    const [early, late] = [counted(), counted()];
    element.subscribe("a", early.source);
    expect(early.log).toEqual(["start"]);
    stage().appendChild(element).remove();
    element.subscribe("b", late.source);
    expect([early.log, late.log]).toEqual([["start", "stop"], []]);
    stage().append(element);
    expect(late.log).toEqual(["start"]);
  });

  test("a source may take a callback or an observer, and need not offer a way out", () => {
    const element = mount(class extends Base {});
    const calls = [];
    const sinks = [];
    element.subscribe("a", {
      subscribe(run) {
        run(1);
        return () => calls.push("function");
      },
    });
    element.subscribe("b", {
      subscribe(observer) {
        observer.next(2);
        observer.complete();
        return { unsubscribe: () => calls.push("object") };
      },
    });
    element.subscribe("c", { subscribe: (run) => void sinks.push(run) });
    sinks[0](3);
    element.remove();
    sinks[0](4);
    expect([element.a, element.b, element.c, calls]).toEqual([1, 2, 3, ["function", "object"]]);
  });

  test("a first value that has the element removed ends the subscription", () => {
    const element = mount(
      class extends Base {
        set value(_value) {
          this.remove();
        }
      },
    );
    const source = new BehaviorSubject(1);
    element.subscribe("value", source);
    expect(source.observed).toBe(false);
  });

  test("errors of sources and setters are reported, and stop no other source and no later value", async () => {
    const errors = reportedErrors();
    const fail = (message) => {
      throw new Error(message);
    };
    const seen = [];
    const element = mount(
      class extends Base {
        set picky(value) {
          seen.push(value === 1 ? fail("setter") : value);
        }
      },
    );
    const [failing, last] = [new Subject(), new Subject()];
    element.subscribe("a", { subscribe: () => fail("subscribe") });
    element.subscribe("b", { subscribe: () => () => fail("unsubscribe") });
    element.subscribe("c", failing);
    element.subscribe("picky", last);
    failing.error(new Error("stream"));
    last.next(1);
    last.next(2);
    element.remove();
    await expect.poll(() => errors.length).toBe(4);
    await nextTask();
    expect(errors.map((error) => error.message).sort()).toEqual(["setter", "stream", "subscribe", "unsubscribe"]);
    expect([seen, last.observed]).toEqual([[2], false]);
  });

  test("what is not an observable is refused, by the property's name", () => {
    expect(() => mount(class extends Base {}).subscribe("value", 5)).toThrow(/value of <x-.*needs an observable.* 5/);
  });
});

describe.each([
  ["LitElement", LitElement],
  ["ReactiveElement", ReactiveElement],
])("the standard decorator, on a plain %s", (_, Base) => {
  test("feeds fields, accessors and private members from each connection on", () => {
    const source = new BehaviorSubject(1);
    class Demo extends Base {
      @subscribe(source) field = 0;
      @subscribe(source) accessor stored = 0;
      @subscribe(source) #hidden = 0;
      get all() {
        return [this.field, this.stored, this.#hidden];
      }
    }
    const element = create(Demo);
    expect([element.all, source.observed]).toEqual([[0, 0, 0], false]);
    stage().appendChild(element).remove();
    source.next(2);
    expect(element.all).toEqual([1, 1, 1]);
    stage().append(element);
    expect(element.all).toEqual([2, 2, 2]);
  });

  test("gives way to a subclass's", () => {
    const { log, source } = counted();
    class Parent extends Base {
      @subscribe(source) value;
    }
    class Child extends Parent {
      @subscribe(from([2])) value;
    }
    expect([mount(Child).value, log]).toEqual([2, []]);
  });
});

test("a decorated field that is also a declared property stays reactive", async () => {
  const source = new BehaviorSubject("a");
  class Demo extends Component {
    static properties = { value: { reflect: true } };
    @subscribe(source) value = "";
  }
  const element = mount(Demo);
  await element.updateComplete;
  source.next("b");
  await element.updateComplete;
  expect(element.getAttribute("value")).toBe("b");
});

test("the decorator refuses a non-observable and a static member", () => {
  expect(() => subscribe([1])).toThrow(/@subscribe needs an observable/);
  expect(
    () =>
      class extends Component {
        @subscribe(from([1])) static value;
      },
  ).toThrow(/cannot feed value/);
});

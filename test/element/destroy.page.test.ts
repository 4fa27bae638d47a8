import { LitElement } from "lit";
import { Subject } from "rxjs";
import { describe, expect, test } from "vitest";
import { DestroyMixin, ReactiveElement, Subscribing } from "../../src/element/index.ts";
import { reportedErrors } from "../support/reported-errors.js";
import { mount, nextTask, stage } from "./mixin-support.ts";

async function frames(count: number) {
  for (let frame = 0; frame < count; frame++) await new Promise(globalThis.requestAnimationFrame ?? setTimeout);
}

describe.each([
  ["LitElement", LitElement],
  ["ReactiveElement", ReactiveElement],
])("on %s", (_, Base) => {
  test("a removed element is destroyed two frames later", async () => {
    const element = mount(DestroyMixin(Base));
    element.remove();
    await frames(1);
    expect(element.destroyed).toBe(false);
    await frames(1);
    expect(element.destroyed).toBe(true);
  });

  test("an element that comes back in time lives, and a later removal gets two frames of its own", async () => {
    const element = mount(DestroyMixin(Base));
    stage().append(element);
    await frames(3);
    element.remove();
    await frames(1);
    stage().appendChild(element).remove();
    await frames(1);
    expect(element.destroyed).toBe(false);
    await frames(1);
    expect(element.destroyed).toBe(true);
  });

  test("keep-alive leaves it to destroy, which acts once", async () => {
    let calls = 0;
    const element = mount(
      class extends DestroyMixin(Base) {
        destroyCallback() {
          calls++;
        }
      },
    );
    element.setAttribute("keep-alive", "");
    element.remove();
    await frames(3);
    expect(calls).toBe(0);
    element.destroy();
    element.destroy();
    expect([calls, element.destroyed]).toEqual([1, true]);
  });

  test("controllers are told unless they were removed, and one's error is reported and stops no other", async () => {
    const errors = reportedErrors();
    const element = mount(DestroyMixin(Base));
    const told = [];
    const removed = { hostDestroyed: () => told.push("removed") };
    element.addController({ hostDestroyed: () => JSON.parse("{") });
    element.addController(removed);
    element.addController({ hostDestroyed: () => told.push("kept") });
    element.removeController(removed);
    element.destroy();
    await nextTask();
    expect([told, errors.length]).toEqual([["kept"], 1]);
  });

  test("a destroyed element neither updates nor connects", async () => {
    const element = mount(DestroyMixin(Base));
    await element.updateComplete;
    const calls = [];
    const names = ["hostConnected", "hostDisconnected", "hostUpdate"];
    element.addController(Object.fromEntries(names.map((name) => [name, () => calls.push(name)])));
    element.destroy();
    element.requestUpdate();
    stage().appendChild(element).remove();
    await element.updateComplete;
    expect(calls).toEqual(["hostConnected", "hostDisconnected"]);
  });

  test("destroying an element ends its subscriptions", () => {
    const source = new Subject();
    const element = mount(DestroyMixin(Subscribing(Base)));
    element.subscribe("value", source);
    element.destroy();
    expect(source.observed).toBe(false);
  });
});

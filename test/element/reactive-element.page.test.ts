import { Task } from "@lit/task";
import { describe, expect, test } from "vitest";
import { Component, ReactiveElement } from "../../src/element/index.ts";
import { freshTag, mount, nextTask } from "../support/define.js";
import { reportedErrors } from "../support/reported-errors.js";

describe.each([ReactiveElement, Component])("$name", (Base) => {
  /** A class with class fields, which logs each update's changes. */
  const logging = (log) =>
    class extends Base {
      static properties = {
        label: { type: String },
        maxRows: { type: Number },
        open: { type: Boolean, attribute: "is-open" },
        secret: { attribute: false },
      };
      label = "a";
      maxRows = 1;
      open = false;
      update(changed) {
        super.update(changed);
        log.push(Object.fromEntries(changed));
      }
    };

  test("the first update waits for connection, and its steps come in Lit's order", async () => {
    const log = [];
    class Steps extends Base {}
    for (const step of ["willUpdate", "update", "firstUpdated", "updated"]) {
      Steps.prototype[step] = function () {
        log.push(`${step} ${this.hasUpdated} ${this.isUpdatePending}`);
      };
    }
    customElements.define(freshTag(), Steps);
    const element = new Steps();
    const steps = ["hostConnected", "hostUpdate", "hostUpdated", "hostDisconnected"];
    element.addController(Object.fromEntries(steps.map((step) => [step, () => log.push(step)])));
    await nextTask();
    expect(log).toEqual([]);
    document.body.append(element);
    expect(await element.updateComplete).toBe(true);
    element.remove();
    expect(log).toEqual([
      "hostConnected",
      "willUpdate false true",
      "hostUpdate",
      "update false true",
      "hostUpdated",
      "firstUpdated true false",
      "updated true false",
      "hostDisconnected",
    ]);
  });

  test("class fields stay reactive, and a batch is one update that holds the values from before it", async () => {
    const log = [];
    const element = await mount(logging(log));
    element.label = "b";
    element.label = "c";
    element.maxRows = Number.NaN;
    await element.updateComplete;
    element.maxRows = Number.NaN;
    expect(element.isUpdatePending).toBe(false);
    element.requestUpdate();
    await element.updateComplete;
    expect(log.slice(1)).toEqual([{ label: "a", maxRows: 1 }, {}]);
  });

  test("attributes are read by type, under the lower-cased name or the given one", async () => {
    const element = await mount(logging([]));
    expect(element.constructor.observedAttributes).toEqual(["label", "maxrows", "is-open"]);
    const attributes = { label: "x", maxrows: "3", "is-open": "false" };
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    expect([element.label, element.maxRows, element.open]).toEqual(["x", 3, true]);
    for (const name of Object.keys(attributes)) element.removeAttribute(name);
    expect([element.label, element.maxRows, element.open]).toEqual([null, null, false]);
  });

  test("markup wins over a class field, and a value from before the upgrade over both, once", async () => {
    const tag = freshTag();
    document.body.innerHTML = `<${tag} label=markup maxrows=2></${tag}>`;
    const element = document.body.firstChild;
    element.label = "early";
    customElements.define(tag, logging([]));
    expect([element.label, element.maxRows]).toEqual(["early", 2]);
    element.label = "later";
    document.body.append(element);
    await element.updateComplete;
    expect(element.label).toBe("later");
  });

  test("a write after the upgrade wins over one before it, also while detached", async () => {
    const tag = freshTag();
    const element = Object.assign(document.createElement(tag), { first: "early", second: "early" });
    class Pair extends Base {
      static properties = { first: {}, second: {} };
      constructor() {
        super();
        this.first = this.second = "default";
      }
    }
    customElements.define(tag, Pair);
    customElements.upgrade(element);
    element.second = "later";
    document.body.append(element);
    expect([element.first, element.second]).toEqual(["early", "later"]);
  });

  test("a write in willUpdate joins the update, and one in updated starts another", async () => {
    const log = [];
    const element = await mount(
      class extends logging(log) {
        willUpdate() {
          this.maxRows = this.label.length;
        }
        updated() {
          if (this.label === "again") this.open = true;
        }
      },
    );
    element.label = "again";
    expect([await element.updateComplete, await element.updateComplete]).toEqual([false, true]);
    expect(log.slice(1)).toEqual([{ label: "a", maxRows: 1 }, { open: false }]);
  });

  test("performUpdate does the pending update now, and scheduleUpdate can put it off", async () => {
    const log = [];
    const element = await mount(
      class extends logging(log) {
        async scheduleUpdate() {
          await nextTask();
          super.scheduleUpdate();
        }
      },
    );
    expect(log).toHaveLength(1);
    element.label = "b";
    element.performUpdate();
    expect(log).toHaveLength(2);
    await element.updateComplete;
    expect(log).toHaveLength(2);
  });

  test("an error rejects updateComplete, is reported if nobody awaits it, and stops no later update", async () => {
    const errors = reportedErrors();
    const log = [];
    const element = await mount(
      class extends logging(log) {
        willUpdate() {
          if (this.label.startsWith("bad")) throw new Error(this.label);
        }
      },
    );
    element.label = "bad, awaited";
    await expect(element.updateComplete).rejects.toThrow("bad, awaited");
    element.label = "bad, unseen";
    await expect.poll(() => errors.map(({ message }) => message)).toEqual(["bad, unseen"]);
    element.label = "good";
    expect(await element.updateComplete).toBe(true);
    expect(log).toHaveLength(2);
  });

  test("a controller is told of each connection once, whenever it was added, until it is removed", () => {
    const log = [];
    const controller = (name) => ({ hostConnected: () => log.push(name) });
    const tag = freshTag();
    document.body.innerHTML = `<${tag}></${tag}>`;
    const removed = controller("in the constructor");
    customElements.define(
      tag,
      class extends Base {
        constructor() {
          super();
          this.addController(removed);
        }
      },
    );
    const element = document.body.firstChild;
    element.addController(controller("later"));
    element.removeController(removed);
    document.body.append(element);
    expect(log).toEqual(["in the constructor", "later", "later"]);
  });

  test("a controller's error is reported, and stops neither the next controller nor the update", async () => {
    const errors = reportedErrors();
    const steps = ["hostConnected", "hostUpdate", "hostUpdated", "hostDisconnected"];
    const log = [];
    const controller = (act) => Object.fromEntries(steps.map((step) => [step, () => act(step)]));
    const fail = (step) => {
      throw new Error(step);
    };
    const element = await mount(
      class extends Base {
        constructor() {
          super();
          this.addController(controller(fail));
          this.addController(controller((step) => log.push(step)));
        }
      },
    );
    element.remove();
    expect([log, element.hasUpdated]).toEqual([steps, true]);
    await expect.poll(() => errors.map(({ message }) => message)).toEqual(steps);
  });

  test("a subclass has its parent's properties and accessors, whether or not it spreads them", async () => {
    const Parent = class extends logging([]) {
      static properties = { size: {} };
      get size() {
        return "own accessor";
      }
    };
    const element = await mount(
      class extends Parent {
        static properties = { variant: {}, label: { attribute: "text" } };
      },
    );
    element.setAttribute("text", "b");
    element.setAttribute("maxrows", "4");
    expect([element.label, element.maxRows, element.size, element.isUpdatePending]).toEqual([
      "b",
      4,
      "own accessor",
      true,
    ]);
  });

  test("Lit's Task runs on it unchanged", async () => {
    const element = await mount(
      class extends logging([]) {
        task = new Task(this, { task: async ([label]) => label.toUpperCase(), args: () => [this.label] });
        updated() {
          this.title = this.task.render({ pending: () => "…", complete: (value) => value });
        }
      },
    );
    element.label = "tea";
    await expect.poll(() => element.title).toBe("TEA");
  });
});

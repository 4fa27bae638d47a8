import * as lit from "@lit/context";
import { LitElement } from "lit";
import { afterEach, expect, onTestFinished, test } from "vitest";
import {
  ContextConsumer,
  ContextEvent,
  ContextProvider,
  ContextRoot,
  createContext,
} from "../../src/adapters/context.ts";
import { Component, ReactiveElement } from "../../src/element/index.ts";
import { reportedErrors } from "../support/reported-errors.js";

const settled = () => new Promise((resolve) => setTimeout(resolve));
afterEach(() => document.body.replaceChildren());

const theme = createContext<string>(Symbol("theme"));

class Provider extends ReactiveElement {
  theme = new ContextProvider(this, { context: theme, initialValue: "dark" });
}
class Consumer extends Component {
  theme = new ContextConsumer(this, { context: theme, subscribe: true });
  render() {
    return ["p", this.theme.value ?? "none"] as const;
  }
}
class Once extends ReactiveElement {
  theme = new ContextConsumer(this, { context: theme });
}
customElements.define("x-provider", Provider);
customElements.define("x-consumer", Consumer);
customElements.define("x-once", Once);

const provide = () => document.body.appendChild(new Provider());
async function shown(consumer: Consumer) {
  await consumer.updateComplete;
  return consumer.renderRoot.textContent;
}

test("a subscribed consumer renders the provider's value and each later one, through a shadow root", async () => {
  const provider = provide();
  const shadow = provider.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
  const consumer = shadow.appendChild(new Consumer());
  expect(await shown(consumer)).toBe("dark");
  provider.theme.setValue("light");
  expect(await shown(consumer)).toBe("light");
});

test("a consumer without subscribe gets one value", () => {
  const provider = provide();
  const once = provider.appendChild(new Once());
  provider.theme.value = "light";
  expect(once.theme.value).toBe("dark");
});

test("the nearest provider answers, and a moved consumer follows its new one only", async () => {
  const outer = provide();
  const inner = outer.appendChild(new Provider());
  inner.theme.value = "inner";
  const consumer = inner.appendChild(new Consumer());
  expect(await shown(consumer)).toBe("inner");
  outer.append(consumer);
  inner.theme.value = "ignored";
  expect(await shown(consumer)).toBe("dark");
});

test("any element can ask with a ContextEvent", () => {
  const asker = provide().appendChild(document.createElement("p"));
  const heard: string[] = [];
  asker.dispatchEvent(new ContextEvent(theme, asker, (value) => heard.push(value)));
  expect(heard).toEqual(["dark"]);
});

test("Lit's elements and ours provide for each other", async () => {
  class LitBoth extends LitElement {
    received = new lit.ContextConsumer(this, { context: theme, subscribe: true });
    given = new lit.ContextProvider(this, { context: theme, initialValue: "lit" });
  }
  customElements.define("x-lit-both", LitBoth);
  const middle = provide().appendChild(new LitBoth());
  expect([middle.received.value, await shown(middle.appendChild(new Consumer()))]).toEqual(["dark", "lit"]);
});

test("a consumer's error is reported, and the other consumers still get the value", async () => {
  const errors = reportedErrors();
  const provider = provide();
  const callback = (value: string) => {
    if (value === "light") throw new Error("failed");
  };
  new ContextConsumer(provider.appendChild(new Once()), { context: theme, subscribe: true, callback });
  const consumer = provider.appendChild(new Consumer());
  provider.theme.setValue("light");
  await settled();
  expect([await shown(consumer), errors]).toEqual(["light", [new Error("failed")]]);
});

test("a consumer upgraded before its provider gets nothing by itself", async () => {
  document.body.innerHTML = "<x-missed><x-consumer></x-consumer></x-missed>";
  customElements.define("x-missed", class extends Provider {});
  expect(await shown(document.querySelector("x-consumer") as Consumer)).toBe("none");
});

test("with a ContextRoot, a subscribed consumer upgraded before its provider gets the value", async () => {
  const root = new ContextRoot();
  root.attach(document.body);
  onTestFinished(() => root.detach(document.body));
  document.body.innerHTML = "<x-late><x-consumer></x-consumer></x-late>";
  const consumer = document.querySelector("x-consumer") as Consumer;
  expect(await shown(consumer)).toBe("none");
  customElements.define("x-late", class extends Provider {});
  expect(await shown(consumer)).toBe("dark");
});

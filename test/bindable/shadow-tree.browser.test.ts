import { expect, test } from "vitest";
import { bind } from "../../src/bindable/index.ts";

test("a plain element that is inserted into a shadow tree is read once it has been laid out, even far down", async () => {
  customElements.define(
    "x-plain",
    class extends HTMLElement {
      static wcBindable = { protocol: "wc-bindable", version: 1, properties: [{ name: "a", event: "a-changed" }] };
      a = 1;
    },
  );
  const shadow = document.body.appendChild(document.createElement("div")).attachShadow({ mode: "closed" });
  shadow.innerHTML = '<div style="height: 5000px"></div>';
  const target = document.createElement("x-plain");
  const heard: unknown[] = [];
  bind(target, (_, value) => heard.push(value), { syncOn: "connect" });
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  shadow.append(target);
  await expect.poll(() => heard, { timeout: 10_000 }).toEqual([1]);
});

import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { JSDOM } from "jsdom";
import { expect, onTestFinished, test, vi } from "vitest";
import { CustomAttributeRegistry, customAttributes } from "../../src/attribute/index.ts";
import { bind } from "../../src/bindable/index.ts";

test.each(["attribute", "bindable", "rxjs", "context"])(
  "tagwright/%s loads in bare Node and adds no global",
  (entry) => {
    const input = `const before = new Set(Reflect.ownKeys(globalThis));
    await import("tagwright/${entry}");
    console.log(Reflect.ownKeys(globalThis).filter((key) => !before.has(key)));`;
    expect(execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" })).toBe("[]\n");
  },
);

test("context ships nothing of Lit's elements, and bindable nothing of ours", () => {
  const entryPoints = ["src/adapters/context.ts", "src/bindable/index.ts"];
  const { metafile } = buildSync({ entryPoints, bundle: true, write: false, metafile: true, outdir: "unused" });
  expect(Object.keys(metafile.inputs).filter((path) => path.includes("reactive-element"))).toEqual([]);
});

test("the default registry says that it needs a document, and uses one that appears later", () => {
  expect(() => customAttributes.define("x-a", class {})).toThrow(/need a document/);
  vi.stubGlobal("document", new JSDOM("<body x-a=1>").window.document);
  onTestFinished(() => void vi.unstubAllGlobals());
  customAttributes.define("x-a", class {});
  expect(customAttributes.get(document.body, "x-a")?.value).toBe("1");
});

test("a registry works on another window's document, with no globals", async () => {
  const { document } = new JSDOM().window;
  const registry = new CustomAttributeRegistry(document);
  registry.define("x-a", class {});
  document.body.setAttribute("x-a", "1");
  await expect.poll(() => registry.get(document.body, "x-a")?.value).toBe("1");
});

test("with no DOM, bind reads at once whatever syncOn says", () => {
  class Store extends EventTarget {
    static wcBindable = { protocol: "wc-bindable", version: 1, properties: [{ name: "a", event: "a-changed" }] };
    a = 1;
  }
  const heard: unknown[] = [];
  bind(new Store(), (_, value) => heard.push(value), { syncOn: ["define", "connect"] });
  expect(heard).toEqual([1]);
});

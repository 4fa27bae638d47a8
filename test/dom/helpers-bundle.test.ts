import { buildSync } from "esbuild";
import { expect, test } from "vitest";

function bundle(contents: string): string {
  const stdin = { contents, resolveDir: process.cwd() };
  return buildSync({ stdin, bundle: true, write: false, format: "esm" }).outputFiles[0].text;
}

test("the helpers load, and build selectors, where there is no DOM", async () => {
  const { selectAttribute } = await import("../../src/dom/index.ts");
  expect(selectAttribute("role", "row")).toBe('[role="row"]');
});

test.each([
  ["getAttribute", /setValues|testValues|cssVars|datasetAttribute|setProperty|cssIdentifier/],
  ["setStyle", /parseValue|getValues|writeAttribute|cssVars/],
  ["selectAttribute", /querySelector|parseValue|InvalidElementError/],
  ["createElement", /getValues|testValues|cssIdentifier|var Namespace/],
  ["dispatch", /querySelector|InvalidElementError|WeakMap/],
  ["findReferences", /FinalizationRegistry|attachShadow|addEventListener/],
  ["bindEventListeners", /attachShadow|pairElements/],
])("importing %s ships none of its neighbours", (name, neighbours) => {
  expect(bundle(`export { ${name} } from "./src/dom/index.ts";`)).not.toMatch(neighbours);
});

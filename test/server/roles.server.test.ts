import { afterEach, expect, test } from "vitest";
import { getDescription, outline, query, queryAll } from "../../src/role/index.ts";
import { liveOf } from "../../src/server/live.ts";
import { matchers } from "../../src/testing/index.ts";

expect.extend(matchers);
afterEach(() => document.body.replaceChildren());

function withInternals(html: string, aria: Record<string, string>) {
  document.body.innerHTML = html;
  const element = document.body.firstElementChild;
  liveOf(element).aria = new Map(Object.entries(aria));
  document.$$hasInternals = true;
  return element;
}

test("a role, name, description and state come from the internals", () => {
  const element = withInternals("<x-a></x-a>", {
    role: "checkbox",
    "aria-label": "Tea",
    "aria-checked": "true",
    "aria-description": "Hot",
  });
  expect(query(document, 'checkbox[name="Tea"][checked]')).toBe(element);
  expect(getDescription(element)).toBe("Hot");
  expect(outline(document.body)).toBe('- checkbox "Tea" [checked]');
});

test("an element's own attributes win over its internals", () => {
  const element = withInternals("<x-a role=button aria-label=Go></x-a>", { role: "link", "aria-label": "Stop" });
  expect(element).toHaveRole("button");
  expect(element).toHaveAccessibleName("Go");
});

test("internals can hide what is inside an element", () => {
  withInternals("<x-a><button>Go</button></x-a>", { "aria-hidden": "true" });
  expect(queryAll(document, "button")).toEqual([]);
});

test("what an adopted sheet hides is left out of queries and outlines", () => {
  const root = document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
  root.innerHTML = "<button>A</button><button class=off>B</button>";
  root.adoptedStyleSheets = [new CSSStyleSheet()];
  root.adoptedStyleSheets[0].replaceSync("@media screen { button { &.off { display: none } } }");
  expect(queryAll(document, "button")).toHaveLength(1);
  expect(document.body).toMatchOutline('- button "A"');
});

test("a label on the internals keeps an element from being presentational", () => {
  expect(withInternals("<x-a></x-a>", { role: "none", "aria-label": "Tea" })).toHaveRole("generic");
});

import { afterEach, expect, test } from "vitest";

afterEach(() => document.body.replaceChildren());

function sheetWith(text: string) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

function mount(css: string, html: string) {
  const host = document.body.appendChild(document.createElement("div"));
  const root = host.attachShadow({ mode: "open" });
  const sheet = sheetWith(css);
  root.adoptedStyleSheets = [sheet];
  root.innerHTML = html;
  return { host, sheet, style: getComputedStyle(root.querySelector("b")) };
}

test("a sheet lists its rules, without @import", () => {
  const { cssRules } = sheetWith("@import 'a.css'; a>b,i{top:0} @media print{a{color:#000}} p{}");
  expect(Array.from(cssRules, (rule) => rule.cssText)).toEqual([
    "a > b, i { top: 0px; }",
    "@media print {\n  a { color: rgb(0, 0, 0); }\n}",
    "p { }",
  ]);
});

test("a computed style follows changes to the rules", async () => {
  const { sheet, style } = mount("b{display:flex}", "<b></b>");
  expect(style.display).toBe("flex");
  sheet.insertRule("b{display:grid}", 1);
  expect(style.display).toBe("grid");
  sheet.deleteRule(1);
  sheet.cssRules[0].style.display = "none";
  expect(style.display).toBe("none");
  await sheet.replace("");
  expect(style.display).toBe("inline");
  expect(() => sheet.insertRule("a{} b{}")).toThrow();
  expect(() => sheet.deleteRule(0)).toThrow();
  expect(() => style.setProperty("top", "0")).toThrow();
});

test("any property is cascaded, inherited and substituted", () => {
  const { style } = mount(
    ":host{--n:9;--c:rgb(var(--n), 0, 0);color:var(--c)} b{opacity:.5!important;margin:var(--m,1px 2px);cursor:wait}",
    "<p><b style='opacity:1;cursor:help'></b></p>",
  );
  expect([style.color, style.opacity, style.marginLeft, style.cursor]).toEqual(["rgb(9, 0, 0)", "0.5", "2px", "help"]);
  expect([style.getPropertyValue("--c"), style.getPropertyValue("--none")]).toEqual(["rgb(9, 0, 0)", ""]);
});

test("direction follows dir", () => {
  const { host, style } = mount("", "<b></b>");
  expect(style.direction).toBe("ltr");
  host.setAttribute("dir", "rtl");
  expect(style.direction).toBe("rtl");
});

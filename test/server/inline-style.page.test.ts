import { expect, test } from "vitest";

function styled(text?: string) {
  const element = document.createElement("div");
  if (text !== undefined) element.setAttribute("style", text);
  return element;
}

test.each([
  ["width", "0", "0px"],
  ["width", "fit-content", "fit-content"],
  ["transition", "opacity .3s ease", "opacity 0.3s"],
  ["background-position", "center", "center center"],
  ["width", " 10.50PX ", "10.5px"],
  ["width", "33.33333333%", "33.3333%"],
  ["opacity", ".5", "0.5"],
  ["z-index", "0", "0"],
  ["color", "#F00", "rgb(255, 0, 0)"],
  ["color", "RED", "red"],
  ["color", "rgba(0,0,0,.5)", "rgba(0, 0, 0, 0.5)"],
  ["color", "hsl(120 100% 25%)", "rgb(0, 128, 0)"],
  ["margin", "0 auto 0 auto", "0px auto"],
  ["margin", "-.5em +1px", "-0.5em 1px"],
  ["flex", "1", "1 1 0%"],
  ["transform", "translatex(0) scale(1,2)", "translateX(0px) scale(1, 2)"],
  ["width", "calc(100% + 2px)", "calc(100% + 2px)"],
  ["width", "var(--a,  1px)", "var(--a,  1px)"],
  ["background-image", "url(data:a;b)", 'url("data:a;b")'],
  ["content", "'a;b'", '"a;b"'],
  ["box-shadow", "0 0 2px #000", "rgb(0, 0, 0) 0px 0px 2px"],
  ["border", "1px solid red", "1px solid red"],
  ["grid-area", "1/2", "1 / 2"],
  ["--Mine", "#F00  .5", "#F00  .5"],
])("%s: %s is written as %s", (name, given, written) => {
  const element = styled();
  element.style.setProperty(name, given);
  expect(element.getAttribute("style")).toBe(`${name}: ${written};`);
});

test.each([
  ["width", "10"],
  ["width", "-5px"],
  ["width", "red"],
  ["animation-duration", "undefined"],
  ["width", "undefined"],
  ["width", "NaNpx"],
  ["width", "px"],
  ["color", "red; top: 0"],
  ["color", "red !important"],
  ["--a", "1; top: 0"],
  ["--a", "}"],
  ["colour", "red"],
  ["display", "nope"],
])("%s: %s is dropped", (name, value) => {
  const element = styled();
  element.style.setProperty(name, value);
  expect(element.getAttribute("style")).toBeNull();
});

test("the style follows the attribute, and the attribute the style", () => {
  const element = styled("TOP:0!important;/* c */background-color:red;junk");
  const { style } = element;
  expect([style.backgroundColor, style["background-color"], style.getPropertyPriority("top")]).toEqual([
    "red",
    "red",
    "important",
  ]);
  element.setAttribute("style", "left:1px;top:2px");
  expect([style.length, style[0], style[2], [...style]]).toEqual([2, "left", undefined, ["left", "top"]]);
  style.setProperty("top", "3px", "important");
  expect(style.removeProperty("left")).toBe("1px");
  expect(element.getAttribute("style")).toBe("top: 3px !important;");
  style.top = null;
  expect(element.getAttribute("style")).toBe("");
});

test("a side can be read from its shorthand, and set within it", () => {
  const { style } = styled("margin:1px 2px");
  style.marginTop = "3px";
  expect([style.marginLeft, style.cssText]).toEqual(["2px", "margin: 3px 2px 1px;"]);
});

test("CSS escapes names and knows what is supported", () => {
  expect(CSS.escape("1 a")).toBe("\\31 \\ a");
  expect([CSS.supports("display", "grid"), CSS.supports("(top: 0)"), CSS.supports("nope: 1")]).toEqual([
    true,
    true,
    false,
  ]);
});

import {
  asElement,
  createElement,
  findAllElements,
  findElement,
  focusElement,
  getAttribute,
  getAttributes,
  getCssVar,
  getCssVars,
  getDatasetEntries,
  getElementValue,
  getStyle,
  hasAllAttributes,
  hasAllStyles,
  listToArray,
  Namespace,
  removeAttributes,
  type StoredValue,
  setAttribute,
  setCssVar,
  setCssVars,
  setStyle,
  setStyles,
  toElement,
  wrapDataset,
} from "tagwright/dom";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [never]): void;
};
declare const event: Event;

const input = createElement("input", {
  value: "a",
  ariaLabel: "A",
  className: "b",
  style: "top: 0",
  onclick: () => {},
});
typeOf(input).is<HTMLInputElement>();
typeOf(createElement("circle", { r: 1, attributes: { fill: "red" } })).is<SVGCircleElement>();
typeOf(createElement("a", { namespace: Namespace.SVG, href: "#" })).is<SVGAElement>();
typeOf(createElement("my-tag", null, input, "text", null)).is<HTMLElement>();
createElement("form", { action: "/", noValidate: true, dataset: { a: 1 } });
createElement("p", {
  on: {
    keydown: (event) => typeOf(event).is<KeyboardEvent>(),
    keyup: { listener: (event) => typeOf(event).is<KeyboardEvent>(), options: { once: true } },
    saved: (event: CustomEvent<number>) => event.detail,
  },
});
// @ts-expect-error A div has no href.
createElement("div", { href: "/" });
// @ts-expect-error Nor has a form, whatever its fields are called.
createElement("form", { href: "/" });
// @ts-expect-error The property is a boolean.
createElement("input", { checked: "yes" });
// @ts-expect-error The property is read-only.
createElement("div", { tagName: "p" });
// @ts-expect-error A method is not an option.
createElement("div", { remove() {} });
// @ts-expect-error A click is no key press.
createElement("div", { on: { click: (event: KeyboardEvent) => event.key } });

typeOf(findAllElements<"div">("[role=gridcell]")).is<HTMLDivElement[]>();
typeOf(findAllElements("[role=row]", "grid")).is<HTMLElement[]>();
typeOf(findElement("input")).is<HTMLInputElement | null>();
typeOf(findElement({ tagName: "a", withDataset: ["id"] })).is<HTMLAnchorElement | null>();
typeOf(toElement<"a">("#link")).is<HTMLAnchorElement | null>();
typeOf(asElement<"button">(event.target)).is<HTMLButtonElement>();
typeOf(listToArray(document.querySelectorAll("a"))).is<HTMLAnchorElement[]>();
typeOf(listToArray<"a">(document.body.children)).is<HTMLAnchorElement[]>();
focusElement(input, { onDone: (element) => typeOf(element).is<HTMLInputElement>() });
// @ts-expect-error There is no such tag.
findElement<"dvi">("#a");
// @ts-expect-error asElement takes no selector.
asElement("#a");

typeOf(setAttribute(input, "aria-level", 1)).is<HTMLInputElement>();
typeOf(setAttribute<"div">("#a", "a", {})).is<HTMLDivElement>();
typeOf(removeAttributes(findElement("a"), ["a"])).is<HTMLAnchorElement>();
typeOf(setStyle(event.target, "fontSize", "1px")).is<HTMLElement>();
typeOf(setCssVar("--a", 1, input)).is<HTMLInputElement>();
typeOf(setCssVars({ "--a": 1 })).is<HTMLElement>();
typeOf(getAttribute(input, "a")).is<StoredValue | null>();
typeOf(getAttribute<number>(input, "a")).is<number | null>();
typeOf(getCssVar<string>("--a")).is<string | undefined>();
typeOf(getStyle(input, "top")).is<string | number | undefined>();
typeOf(getAttributes(input, ["a", "b"])).is<Record<"a" | "b", StoredValue | null>>();
typeOf(getDatasetEntries<{ id: number }>(input, ["id"]).id).is<number | undefined>();
typeOf(getElementValue<Date>(input)).is<Date>();
hasAllAttributes(findElement("#a"), { "aria-colindex": 1, "aria-disabled": null });
// @ts-expect-error The shape has no such key.
getAttributes<{ a: number }>(input, ["b"]);
// @ts-expect-error A variable starts with two hyphens.
getCssVars(["gap"]);
// @ts-expect-error A variable starts with two hyphens.
setCssVars({ gap: 1 });
// @ts-expect-error There is no such property.
setStyles(input, { colour: "red" });
// @ts-expect-error There is no such property.
hasAllStyles(input, ["colour"]);
// @ts-expect-error A style is text or a number.
setStyle(input, "top", {});

const data = wrapDataset<{ count: number; label: string }>(input, { count: 1 });
typeOf(data.set("label", "a").get("count")).is<number | undefined>();
typeOf(wrapDataset(input, { a: 1 }).set("b", 2).element).is<HTMLInputElement>();
// @ts-expect-error The entry is a number.
data.set("count", "1");

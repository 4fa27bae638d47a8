// Runs in Node and in a page: builds awkward documents, and checks the locators of all their elements.
import { getLocators, getSelectors, locateAll, relocate, suggestSelector } from "../../src/selector/index.ts";
import { seededRandom } from "../support/random.js";

const SVG = "http://www.w3.org/2000/svg";
const TAGS = "div div span p a a button ul li form input img nav h1 x-card o:p label".split(" ");
const SVG_TAGS = ["svg", "g", "a", "linearGradient", "lineargradient", "div"];
const HOSTS = /^(div|span|p|nav|x-card)$/;
const ATTRIBUTES = "id id class class class href name title data-testid data-kind aria-label for src role".split(" ");
const VALUES = [
  ..."a A a main 1st -2 - -- ember13 md:w-1/2 w-[3px] !p-0 a.b #x a>>b role=x 你好 😀 button link".split(" "),
  ..."id parentNode parentElement localName matches getAttribute firstElementChild nextElementSibling".split(" "),
  ...["", " ", "a b", "end ", 'say "hi"', "it's", "back\\slash\\", "line\nbreak", "tab\t", "nul\0", "\ud800", "/* a"],
  ...["/", "#", "?q=1", "/shop/tea", "/shop/tea/", "https://example.com/shop/tea?x=1#y", "//example.com", "../a.html"],
];

function fill(document, top, random) {
  const parents = [top];
  const elements = [];
  for (let count = 5 + random.below(35); count > 0; count--) {
    const isSvg = random.chance(0.15);
    const tag = random.pick(isSvg ? SVG_TAGS : TAGS);
    const element = isSvg ? document.createElementNS(SVG, tag) : document.createElement(tag);
    for (let left = random.below(3); left > 0; left--)
      element.setAttribute(random.pick(ATTRIBUTES), random.pick(VALUES));
    if (random.chance(0.3)) element.append(random.pick(VALUES));
    random.pick(parents).append(element);
    elements.push(element);
    parents.push(element);
    if (!isSvg && HOSTS.test(tag) && random.chance(0.2)) parents.push(element.attachShadow({ mode: "open" }));
  }
  return elements;
}

/** Returns how many locators were tried, and a line for each fault. */
export function checkRandomDocuments(document, seeds) {
  const faults = [];
  let tried = 0;
  for (let seed = 1; seed <= seeds; seed++) {
    document.body.replaceChildren();
    // Every fifth tree is not in the document.
    const root = seed % 5 ? document : seed % 10 ? document.createElement("div") : document.createDocumentFragment();
    for (const element of fill(document, root === document ? document.body : root, seededRandom(seed))) {
      const selectors = getSelectors(element);
      const { type, selector } = suggestSelector(element);
      const locators = [...getLocators(element), ...getSelectors(element, ["title", "class"])];
      for (const locator of new Set([...selectors, ...locators, type === "role" ? `role=${selector}` : selector])) {
        const found = locateAll(root, locator);
        if (found.length !== 1 || found[0] !== element) faults.push(`seed ${seed}: ${locator} finds ${found.length}`);
        tried++;
      }
      if (relocate(root, selectors) !== element) faults.push(`seed ${seed}: relocate loses ${selectors}`);
    }
  }
  return { tried, faults };
}

import { HTMLDOMParser } from "tag-soup";

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;

export function parse(html) {
  return HTMLDOMParser.parseDocument(html);
}

// It has no selectors, so its users walk the tree. Names keep the case that they were written in.
export function scrape(parent, tally) {
  for (let node = parent.firstChild; node !== null; node = node.nextSibling) {
    if (node.nodeType !== ELEMENT_NODE) continue;
    if (node.tagName === "a" || node.tagName === "A") {
      const address = node.attributes.href ?? node.attributes.HREF;
      if (address !== undefined) tally.link(address, node.textContent);
    }
    scrape(node, tally);
  }
}

export function readAll(parent, tally) {
  for (let node = parent.firstChild; node !== null; node = node.nextSibling) {
    if (node.nodeType === TEXT_NODE) {
      tally.text(node.data);
    } else if (node.nodeType === ELEMENT_NODE) {
      tally.element();
      const { attributes } = node;
      for (const name in attributes) tally.attribute(attributes[name]);
      readAll(node, tally);
    }
  }
}

import { parseDocument } from "tagwright/html";

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;

export function parse(html) {
  return parseDocument(html);
}

export function scrape(document, tally) {
  for (const link of document.querySelectorAll("a[href]")) tally.link(link.getAttribute("href"), link.textContent);
}

export function readAll(parent, tally) {
  for (let node = parent.firstChild; node !== null; node = node.nextSibling) {
    if (node.nodeType === TEXT_NODE) {
      tally.text(node.data);
    } else if (node.nodeType === ELEMENT_NODE) {
      tally.element();
      const { attributes } = node;
      for (let index = 0; index < attributes.length; index++) tally.attribute(attributes[index].value);
      readAll(node, tally);
    }
  }
}

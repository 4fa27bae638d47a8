import { NodeType, parse as parseHtml } from "tagwright/node-html-parser";

export function parse(html) {
  return parseHtml(html);
}

export function scrape(root, tally) {
  // Faster than its querySelectorAll("a[href]").
  for (const link of root.getElementsByTagName("a")) {
    const address = link.getAttribute("href");
    if (address !== undefined) tally.link(address, link.text);
  }
}

export function readAll(parent, tally) {
  for (const node of parent.childNodes) {
    if (node.nodeType === NodeType.TEXT_NODE) {
      tally.text(node.text);
    } else if (node.nodeType === NodeType.ELEMENT_NODE) {
      tally.element();
      const { attributes } = node;
      for (const name in attributes) tally.attribute(attributes[name]);
      readAll(node, tally);
    }
  }
}

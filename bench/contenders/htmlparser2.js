import { DomUtils, ElementType, parseDocument } from "htmlparser2";

const isLink = (element) => element.name === "a" && element.attribs.href !== undefined;

export function parse(html) {
  return parseDocument(html);
}

export function scrape(document, tally) {
  for (const link of DomUtils.findAll(isLink, document.children)) {
    tally.link(link.attribs.href, DomUtils.textContent(link));
  }
}

export function readAll(parent, tally) {
  for (const node of parent.children) {
    if (node.type === ElementType.Text) {
      tally.text(node.data);
    } else if (ElementType.isTag(node)) {
      tally.element();
      const { attribs } = node;
      for (const name in attribs) tally.attribute(attribs[name]);
      readAll(node, tally);
    }
  }
}

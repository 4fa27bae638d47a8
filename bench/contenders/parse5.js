import { parse as parseHtml } from "parse5";

// With scripting on, its default, the markup inside <noscript> would be left unparsed.
const OPTIONS = { scriptingEnabled: false };

export function parse(html) {
  return parseHtml(html, OPTIONS);
}

function textOf(parent) {
  let text = "";
  for (const node of parent.childNodes) {
    if (node.nodeName === "#text") text += node.value;
    else if (node.tagName !== undefined) text += textOf(node);
  }
  return text;
}

// It has no selectors, so its users walk the tree.
export function scrape(parent, tally) {
  for (const node of parent.childNodes) {
    if (node.tagName === undefined) continue;
    if (node.tagName === "a") {
      const href = node.attrs.find(({ name }) => name === "href");
      if (href !== undefined) tally.link(href.value, textOf(node));
    }
    scrape(node, tally);
  }
}

export function readAll(parent, tally) {
  for (const node of parent.childNodes) {
    if (node.nodeName === "#text") {
      tally.text(node.value);
    } else if (node.tagName !== undefined) {
      tally.element();
      for (const { value } of node.attrs) tally.attribute(value);
      readAll(node, tally);
    }
  }
}

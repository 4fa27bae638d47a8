// The calls that node-html-parser and its replacement both make, so that only the import differs between them.
const ELEMENT_NODE = 1;
const TEXT_NODE = 3;

export function scrape(root, tally) {
  // In node-html-parser this is faster than querySelectorAll("a[href]").
  for (const link of root.getElementsByTagName("a")) {
    const address = link.getAttribute("href");
    if (address !== undefined) tally.link(address, link.text);
  }
}

export function scrapeBySelector(root, tally) {
  for (const link of root.querySelectorAll("a[href]")) tally.link(link.getAttribute("href"), link.text);
}

export function readAll(parent, tally) {
  for (const node of parent.childNodes) {
    if (node.nodeType === TEXT_NODE) {
      tally.text(node.text);
    } else if (node.nodeType === ELEMENT_NODE) {
      tally.element();
      const { attributes } = node;
      for (const name in attributes) tally.attribute(attributes[name]);
      readAll(node, tally);
    }
  }
}

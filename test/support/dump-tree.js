/**
 * A tree in html5lib's format: a node a line, two spaces a level, attributes sorted. It uses only the standard DOM
 * and nothing from outside itself, so its source can be sent to a browser. `exact` keeps the attributes' order.
 */
export function dumpTree(root, exact = false) {
  const prefixes = {
    "http://www.w3.org/2000/svg": "svg ",
    "http://www.w3.org/1998/Math/MathML": "math ",
    "http://www.w3.org/1999/xlink": "xlink ",
    "http://www.w3.org/XML/1998/namespace": "xml ",
    "http://www.w3.org/2000/xmlns/": "xmlns ",
  };
  // In a browser a form's controls hide its properties, and a document's forms and images hide its own.
  const read = (node, key) => Reflect.get(Object.getPrototypeOf(node), key, node);
  const nameOf = (node) => (prefixes[read(node, "namespaceURI")] ?? "") + read(node, "localName");
  const lines = [];
  const pending = [];
  const addChildren = (parent, indent) => {
    for (const child of [...read(parent, "childNodes")].reverse()) pending.push([child, indent]);
  };

  addChildren(root, "| ");
  while (pending.length > 0) {
    const [node, indent] = pending.pop();
    const inner = `${indent}  `;
    const type = read(node, "nodeType");
    if (type === 3) lines.push(`${indent}"${node.data}"`);
    else if (type === 7) lines.push(`${indent}<?${node.target}${node.data && ` ${node.data}`}?>`);
    else if (type === 8) lines.push(`${indent}<!-- ${node.data} -->`);
    else if (type === 10) {
      const ids = node.publicId || node.systemId ? ` "${node.publicId}" "${node.systemId}"` : "";
      lines.push(`${indent}<!DOCTYPE ${node.name}${ids}>`);
    } else if (type === 11) {
      lines.push(indent + (node.mode ? `#shadow-root ${node.mode}` : "content"));
      addChildren(node, inner);
    } else {
      lines.push(`${indent}<${nameOf(node)}>`);
      const attributes = [...read(node, "attributes")].map((each) => [
        (prefixes[each.namespaceURI] ?? "") + each.localName,
        each.value,
      ]);
      if (!exact) attributes.sort(([one], [other]) => (one < other ? -1 : 1));
      for (const [name, value] of attributes) lines.push(`${inner}${name}="${value}"`);
      addChildren(node, inner);
      const ownTree = nameOf(node) === "template" ? node.content : read(node, "shadowRoot");
      if (ownTree) pending.push([ownTree, inner]);
    }
  }
  return lines.join("\n");
}

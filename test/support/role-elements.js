/**
 * Every element, those in open shadow roots too, in an order that is the same in any DOM, so that an index names an
 * element on both sides of a comparison. It names nothing outside itself, so its source can be sent to a browser.
 */
export function listElements(document) {
  const elements = [...document.querySelectorAll("*")];
  // The loop also reaches what it appends, and so nested shadow roots.
  for (const { shadowRoot } of elements) if (shadowRoot) elements.push(...shadowRoot.querySelectorAll("*"));
  return elements;
}

/** Runs of ASCII white space become one space, and the ends are trimmed. A no-break space stays. */
export function collapseSpace(text) {
  return text.replace(/[ \t\n\f\r]+/g, " ").replace(/^ | $/g, "");
}

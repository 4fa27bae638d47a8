// These run in Node and in a page, so they name nothing outside themselves.

/** Unlike DOMParser, this makes shadow roots and never takes a shortcut through a second, simpler parser. */
export const parseInChromium = (html) => Document.parseHTMLUnsafe(html, { sanitizer: { comments: true } });

/** The tree and the markup that come of one input: a document or, with a `context`, a fragment. */
export function outcome(parse, dump, { html, context, quirks }) {
  if (!context) {
    const document = parse(html);
    const markup = document.lastElementChild.getHTML({ serializableShadowRoots: true });
    return `${dump(document, true)}\n${document.compatMode}\n${markup}`;
  }
  const element = parse(quirks ? "" : "<!doctype html>").createElementNS(...context);
  element.setHTMLUnsafe(html);
  return `${dump(element.content?.nodeType ? element.content : element, true)}\n${element.innerHTML}`;
}

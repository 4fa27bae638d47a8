import { JSDOM } from "jsdom";
import { expect, test } from "vitest";
import { hostOf, isElement, isText, NodeType } from "../../src/css/dom.ts";
import { parseDocument } from "../../src/html/index.ts";

const PAGE = "<!doctype html><p id=a>text<!--note--></p>";

test.each([
  ["our DOM", parseDocument(PAGE)],
  ["jsdom", new JSDOM(PAGE).window.document],
])("one list of node types describes %s", (_, document) => {
  const paragraph = document.querySelector("p");
  const shadowRoot = paragraph.attachShadow({ mode: "open" });
  const nodes = [document, document.doctype, paragraph, paragraph.attributes[0], ...paragraph.childNodes, shadowRoot];
  expect(nodes.map((node) => node.nodeType)).toEqual([
    NodeType.Document,
    NodeType.DocumentType,
    NodeType.Element,
    NodeType.Attribute,
    NodeType.Text,
    NodeType.Comment,
    NodeType.DocumentFragment,
  ]);
  expect([isElement(paragraph), isText(paragraph.firstChild), hostOf(shadowRoot) === paragraph]).not.toContain(false);
});

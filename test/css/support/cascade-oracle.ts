import { renderingWindow, type StyleProperty, stylesFor } from "../../../src/css/cascade/styles.ts";
import type { DomElement } from "../../../src/css/dom.ts";
import { FlatTree } from "../../../src/css/flat-tree.ts";
import { openChromium } from "../../support/chromium.js";

type Read = (element: Element, property: string, pseudo?: string) => string;

/** One line for each element. Runs in Node and in the browser alike, so it may use nothing from outside itself. */
function describeStyles(document: Document, read: Read): string[] {
  const properties = ["display", "visibility", "content-visibility", "interactivity", "text-transform"];
  const counters = ["counter-reset", "counter-increment", "counter-set"];
  const elementsIn = (root: ParentNode): Element[] =>
    [...root.querySelectorAll("*")].flatMap((element) => [
      element,
      ...(element.shadowRoot ? elementsIn(element.shadowRoot) : []),
    ]);
  return elementsIn(document).map((element) => {
    // Chromium has no styles for what is outside the flat tree.
    if (!read(element, "display")) return "";
    const values = [...properties, ...counters].map((property) => read(element, property));
    for (const pseudo of ["::before", "::after"]) {
      const content = read(element, "content", pseudo);
      if (content !== "none") {
        values.push(pseudo, content, read(element, "display", pseudo), read(element, "visibility", pseudo));
      }
    }
    return `<${element.localName} class="${element.getAttribute("class") ?? ""}"> ${values.join(" | ")}`;
  });
}

/** The cascade leaves quotes, escapes, URLs and implied counter amounts as written, and does not give a summary its marker. */
function normalized(line: string): string {
  return line
    .replace(/url\(.*\)/g, "url()")
    .replace(/\\([\da-f]{1,6}) ?|\\(.)/gi, (_, hex, plain) => plain ?? String.fromCodePoint(Number.parseInt(hex, 16)))
    .replaceAll("'", '"')
    .replaceAll('" "', "")
    .replace(/(?<=^<summary.*> )list-item(.*)list-item 0/, "block$1none")
    .replace(/ [01](?= \||$)/g, "");
}

export interface Comparison {
  compared: number;
  differences: { ours: string; chromium: string }[];
}

export interface StyleOracle {
  /** Compares the styles of `document`, which was parsed from `html`, with Chromium's. */
  compare(html: string, document: unknown): Promise<Comparison>;
  close(): Promise<void>;
}

export async function openStyleOracle(): Promise<StyleOracle> {
  const { page, close } = await openChromium({ viewport: { width: 1280, height: 720 }, javaScriptEnabled: false });
  return {
    close,
    async compare(html, document) {
      const expected: string[] = await page.evaluate(`{
        // A sandboxed frame runs no scripts, and does not follow a page's refresh either.
        document.body.innerHTML = '<iframe sandbox="allow-same-origin" width="1280" height="720"></iframe>';
        const loaded = document.body.firstChild.contentDocument;
        loaded.write(${JSON.stringify(html)});
        loaded.close();
        (${describeStyles})(loaded, (element, property, pseudo) =>
          getComputedStyle(element, pseudo).getPropertyValue(property));
      }`);
      const styles = stylesFor(new FlatTree(), renderingWindow(document));
      const actual = describeStyles(document as Document, (element, property, pseudo) =>
        styles(element as DomElement, property as StyleProperty, pseudo as "::before"),
      );
      const pairs = expected
        .map((line, index) => ({ ours: normalized(actual[index] ?? ""), chromium: normalized(line) }))
        .filter(({ chromium }) => chromium);
      return { compared: pairs.length, differences: pairs.filter(({ ours, chromium }) => ours !== chromium) };
    },
  };
}

import { parseDocument } from "../../../src/html/index.ts";
import { openChromium } from "../../support/chromium.js";

export interface Trial {
  html: string;
  selectors: string[];
  /** Where to ask: the document, its body's last child, or the shadow root of its first `div`. */
  from?: "document" | "element" | "shadow root";
  /** Whether to also ask every element's `matches` and `closest`. */
  everyElement?: boolean;
  /** Whether Chromium loads the page in a frame, which is slower than only parsing it. */
  asLoadedPage?: boolean;
}

/** Runs in Node and in the browser alike, so it may use nothing from outside itself. */
function answer(document: Document, { selectors, from, everyElement }: Trial): string[] {
  let root: ParentNode = document;
  if (from === "element") root = document.body.lastElementChild as Element;
  if (from === "shadow root") root = document.querySelector("div")?.shadowRoot as ShadowRoot;
  const elements = [...(from === "shadow root" ? root : document).querySelectorAll("*")];
  const numbers = new Map<Element | null, number>(elements.map((element, index) => [element, index]));

  return selectors.map((selector) => {
    try {
      const all = [...root.querySelectorAll(selector)].map((element) => numbers.get(element));
      const found = `all ${all}; first ${numbers.get(root.querySelector(selector))}`;
      if (!everyElement) return found;
      const matching = elements.filter((element) => element.matches(selector)).map((element) => numbers.get(element));
      return `${found}; matches ${matching}; closest ${elements.map((element) => numbers.get(element.closest(selector)))}`;
    } catch (error) {
      return (error as Error).name;
    }
  });
}

/**
 * Loads a page in a frame that runs no scripts. `DOMParser` would not do: it does not tie controls to a form that
 * the parser has left open, as in `<table><form><tr><td><input>`.
 */
function load(html: string): Document {
  const frame = document.querySelector("iframe") ?? document.createElement("iframe");
  frame.sandbox.value = "allow-same-origin";
  document.body.append(frame);
  const loaded = frame.contentDocument as Document;
  loaded.write(html);
  loaded.close();
  return loaded;
}

export interface Oracle {
  /** Describes each answer of ours that is not Chromium's. */
  differences(trials: Trial[]): Promise<object[]>;
  close(): Promise<void>;
}

export async function openOracle(): Promise<Oracle> {
  const { page, close } = await openChromium();
  return {
    close,
    async differences(trials) {
      const theirs: string[][] = await page.evaluate(
        `${JSON.stringify(trials)}.map((trial) => (${answer})(trial.asLoadedPage ? (${load})(trial.html) : Document.parseHTMLUnsafe(trial.html), trial))`,
      );
      return trials.flatMap((trial, number) =>
        answer(parseDocument(trial.html) as unknown as Document, trial).flatMap((ours, index) => {
          const chromium = theirs[number][index];
          const html = trial.html.slice(0, 1_000);
          return ours === chromium
            ? []
            : [{ selector: trial.selectors[index], from: trial.from, ours, chromium, html }];
        }),
      );
    },
  };
}

import { parseDocument } from "../../../src/html/index.ts";
import { openChromium } from "../../support/chromium.js";
import { answer, type Trial } from "./answer.ts";

export type { Trial };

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

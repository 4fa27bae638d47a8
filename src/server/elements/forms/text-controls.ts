// The controls whose default value is their text.
import type { Element } from "../../../html/element.ts";
import { childTextOf } from "../../../html/walk.ts";
import { knownOf, liveOf } from "../../live.ts";
import { HTMLElement } from "../html-element.ts";
import { textOf } from "../reflect.ts";
import { keep, recall } from "../state.ts";
import { putCaretAtEnd } from "./selection.ts";

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, "\n");

export const valueOfTextarea = (textarea: Element): string =>
  knownOf(textarea)?.value ?? withLineFeeds(childTextOf(textarea));

export class HTMLTextAreaElement extends HTMLElement {
  get value(): string {
    return valueOfTextarea(this);
  }

  set value(given: string | null) {
    const value = withLineFeeds(textOf(given));
    if (value !== valueOfTextarea(this)) putCaretAtEnd(this, value);
    liveOf(this).value = value;
  }

  get defaultValue(): string {
    return childTextOf(this);
  }

  set defaultValue(text: string) {
    this.textContent = text;
  }

  get textLength(): number {
    return valueOfTextarea(this).length;
  }
}

export function resetOutput(output: Element): void {
  const text = recall<string>(output, "defaultValue");
  keep(output, "defaultValue", undefined);
  if (text !== undefined) output.textContent = text;
}

export class HTMLOutputElement extends HTMLElement {
  get value(): string {
    return this.textContent;
  }

  set value(text: string) {
    keep(this, "defaultValue", this.defaultValue);
    this.textContent = text;
  }

  get defaultValue(): string {
    return recall<string>(this, "defaultValue") ?? this.textContent;
  }

  set defaultValue(text: string) {
    if (recall(this, "defaultValue") === undefined) this.textContent = text;
    else keep(this, "defaultValue", `${text}`);
  }
}

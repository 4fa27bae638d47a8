import { splitAtCommas } from "../../css/cascade/syntax.ts";
import type { Element } from "../../html/element.ts";

import { CSSRuleList, isImport } from "./rules.ts";
import { sourceOf, statementsOf } from "./statements.ts";

export class MediaList {
  mediaText = "";

  get length(): number {
    return this.mediaText ? splitAtCommas(this.mediaText).length : 0;
  }

  item(index: number): string | null {
    return splitAtCommas(this.mediaText)[index] || null;
  }

  toString(): string {
    return this.mediaText;
  }
}

/** It stays text until a script asks for its rules, which few do. https://drafts.csswg.org/cssom/#the-cssstylesheet-interface */
export class CSSStyleSheet {
  disabled: boolean;
  /** @internal */
  $$ownerNode: Element | null = null;
  readonly #media = new MediaList();
  /** `null` once the rules have changed, until it is written again. */
  #text: string | null = "";
  #rules: CSSRuleList | undefined;

  constructor(options?: { media?: string | MediaList; disabled?: boolean } | null) {
    this.disabled = Boolean(options?.disabled);
    this.media = options?.media ?? "";
  }

  get type(): string {
    return "text/css";
  }

  get href(): null {
    return null;
  }

  get ownerNode(): Element | null {
    return this.$$ownerNode;
  }

  get media(): MediaList {
    return this.#media;
  }

  set media(text: string | MediaList) {
    this.#media.mediaText = String(text);
  }

  get cssRules(): CSSRuleList {
    this.#rules ??= new CSSRuleList(this, statementsOf(this.$$text, true));
    return this.#rules.$$view;
  }

  get rules(): CSSRuleList {
    return this.cssRules;
  }

  /** @internal The whole sheet as CSS. */
  get $$text(): string {
    this.#text ??= Array.from(this.cssRules, (rule) => rule.$$source).join("\n");
    return this.#text;
  }

  insertRule(text: string, index = 0): number {
    return this.cssRules.$$list.$$insert(text, index);
  }

  deleteRule(index: number): void {
    this.cssRules.$$list.$$delete(index);
  }

  replaceSync(text: string): void {
    if (this.$$ownerNode)
      throw new DOMException("The sheet of a <style> cannot be replaced. Set the element's text.", "NotAllowedError");
    this.$$load(String(text));
  }

  async replace(text: string): Promise<this> {
    this.replaceSync(text);
    return this;
  }

  /** @internal */
  $$load(text: string): void {
    // A browser ignores `@import` here, but would obey it in the `<style>` that this is rendered as. It may be escaped.
    const statements = /@(import|[a-z]*\\)/i.test(text) ? statementsOf(text, true) : [];
    const kept = statements.filter((statement) => !isImport(statement));
    this.#text = kept.length < statements.length ? kept.map(sourceOf).join("\n") : text;
    this.#rules?.$$fill(statementsOf(this.#text, true));
  }

  /** @internal */
  $$changed(): void {
    this.#text = null;
  }
}

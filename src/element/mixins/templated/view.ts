import { cssString } from "../../../css/escape.ts";
import { patchTree } from "../../../dom/arrays/patch-tree.ts";
import { fragmentOf, nodeOf, sortStyles } from "./content.ts";
import { countStyles, elementsById, removedElements, removeStandIns, replaceRepeats } from "./take-over.ts";
import type { TemplateSource, TemplateStyles } from "./types.ts";
import { appendWrapper, findWrapper } from "./wrapper.ts";

/** One element's rendered content, in its shadow root or in light DOM. */
export class View {
  readonly #host: Element;
  readonly #root: ShadowRoot | undefined;
  readonly #wasRootFilled: boolean;
  /** There from the first drawing on. */
  #container: Element | ShadowRoot | undefined;
  #sheets: CSSStyleSheet[] = [];
  #removedByServer: Map<string, Element> | undefined;

  constructor(host: Element, isShadowy: boolean) {
    this.#host = host;
    // `attachShadow` would empty a declarative root.
    if (isShadowy) this.#root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
    this.#wasRootFilled = this.#root?.hasChildNodes() ?? false;
  }

  /** Keeps a server's nodes the first time, if there are any. Otherwise it makes new ones. */
  draw(template: TemplateSource, styles: TemplateStyles): void {
    const host = this.#host;
    const { sheets, tags } = sortStyles(styles, !!this.#root);
    const served = this.#container ? undefined : this.#servedContainer();
    this.#removedByServer = undefined;
    this.#adopt(sheets);
    if (served) {
      this.#container = served;
      // Arrays can hold listeners and properties, which no server sends.
      if (Array.isArray(template)) patchTree(served, [tags, template], []);
      else this.#takeOver(served, template, tags.length);
    } else {
      const content = fragmentOf(host, [tags, template]);
      this.#container ??= this.#root ?? appendWrapper(host);
      this.#container.replaceChildren(content);
    }
  }

  find(id: string): Element | null {
    const found = this.#root ? this.#root.getElementById(id) : this.#host.querySelector(`[id=${cssString(id)}]`);
    return found ?? this.#removedByServer?.get(id) ?? null;
  }

  /** What `find` gives for every id there is. */
  findAll(): Record<string, Element> {
    return Object.fromEntries([...(this.#removedByServer ?? []), ...elementsById(this.#root ?? this.#host)]);
  }

  #servedContainer(): Element | ShadowRoot | undefined {
    if (!this.#root) return findWrapper(this.#host);
    return this.#wasRootFilled ? this.#root : undefined;
  }

  #adopt(sheets: CSSStyleSheet[]): void {
    if (!this.#root) return;
    const others = this.#root.adoptedStyleSheets.filter((sheet) => !this.#sheets.includes(sheet));
    this.#root.adoptedStyleSheets = [...others, ...sheets];
    this.#sheets = sheets;
  }

  #takeOver(served: ParentNode, template: TemplateSource, styleTags: number): void {
    // A <template>'s document is inert: a copy there loads nothing and constructs no custom element.
    const written = this.#host.ownerDocument.createElement("template").content;
    written.append(written.ownerDocument.importNode(nodeOf(this.#host, template), true));
    removeStandIns(served, countStyles(written) + styleTags, this.#sheets.length);
    this.#removedByServer = removedElements(served, written);
    replaceRepeats(served);
  }
}

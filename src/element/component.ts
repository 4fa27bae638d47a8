import { patchTree } from "../dom/arrays/patch-tree.ts";
import type { Markup } from "../dom/arrays/types.ts";
import { writeAttribute } from "../dom/build/element.ts";
import { attributeOf } from "./attribute-name.ts";
import { ReactiveElement, type Values } from "./reactive-element.ts";
import type { AttributeConverter, PropertyDeclaration, PropertyValues } from "./types.ts";

/** One result of `stylesheet`, or arrays of them. */
export type Styles = CSSStyleSheet | readonly Styles[];

function toAttribute(value: unknown, { type, converter }: PropertyDeclaration): unknown {
  const write = (converter as AttributeConverter | undefined)?.toAttribute;
  if (write) return write(value, type);
  if (type === Boolean) return value ? "" : null;
  return value !== null && (type === Object || type === Array) ? JSON.stringify(value) : value;
}

/** A reactive element with reflection, converters, styles and a shadow root, into which it renders arrays. */
export class Component extends ReactiveElement {
  declare static styles?: Styles;

  /** Where `render`'s arrays go. It is made at the first connection. */
  declare renderRoot: HTMLElement | DocumentFragment;

  /** The attribute that is being written, which is not read back. */
  #reflecting?: string;
  /** The value that each property's attribute stands for: the last that was read from it or written to it. */
  readonly #synced = new Map<string, unknown>();

  /** The content of `renderRoot`, as arrays. It is patched in at each update. */
  protected render?(): Markup;

  override get updateComplete(): Promise<boolean> {
    return this.getUpdateComplete();
  }

  /** Override it to have `updateComplete` wait for more, such as a child's update. */
  protected getUpdateComplete(): Promise<boolean> {
    return super.updateComplete;
  }

  /** An open shadow root with the class's styles: the one that a server wrote, if there is one. */
  protected createRenderRoot(): HTMLElement | DocumentFragment {
    const root = this.shadowRoot ?? this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = ([(this.constructor as typeof Component).styles ?? []] as unknown[]).flat(
      Infinity,
    ) as CSSStyleSheet[];
    return root;
  }

  override connectedCallback(): void {
    this.renderRoot ??= this.createRenderRoot();
    super.connectedCallback();
  }

  override attributeChangedCallback(attribute: string, old: string | null, text: string | null): void {
    if (attribute !== this.#reflecting) super.attributeChangedCallback(attribute, old, text);
  }

  /** @internal */
  protected override fromAttribute(text: string | null, options: PropertyDeclaration, name: string): unknown {
    const { type, converter } = options;
    const read = (converter as AttributeConverter | undefined)?.fromAttribute ?? converter;
    let value = super.fromAttribute(text, options, name);
    if (typeof read === "function") value = read(text, type);
    else if (type === Object || type === Array) {
      try {
        value = JSON.parse(text as string);
      } catch {
        // As in Lit: markup is no place for an exception.
        value = null;
      }
    }
    this.#synced.set(name, value);
    return value;
  }

  protected override update(_changed: PropertyValues): void {
    for (const [name, options] of (this.constructor as typeof Component).elementProperties) {
      const value = (this as unknown as Values)[name];
      const attribute = attributeOf(name, options);
      if (!options.reflect || !attribute || Object.is(value, this.#synced.get(name))) continue;
      this.#synced.set(name, value);
      const text = toAttribute(value, options);
      this.#reflecting = attribute;
      writeAttribute(this, attribute, text as string | undefined);
      this.#reflecting = undefined;
    }
    if (this.render) {
      const markup = this.render();
      // Patching runs other code, such as a `blur` listener, and what that sets needs an update of its own.
      this.isUpdatePending = false;
      patchTree(this.renderRoot, [markup], []);
    }
  }
}

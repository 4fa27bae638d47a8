import { describe } from "../../../dom/describe.ts";
import { type BaseClass, type Constructor, elementBase } from "../classes.ts";
import { defineAttribute, reassign } from "./attributes.ts";
import { fragmentOf } from "./content.ts";
import type { TemplatedElement, TemplatedOptions, TemplatedStatics, TemplateSource, TemplateStyles } from "./types.ts";
import { View } from "./view.ts";

/** An element class, with the members that it may or may not have. */
interface ParentClass extends Partial<TemplatedStatics> {
  new (...args: unknown[]): HTMLElement & { attributeChangedCallback?(...args: unknown[]): void };
}

function checkArguments(Base: BaseClass<HTMLElement>, attributes: readonly string[]): void {
  // With no DOM, no class is an element's.
  if (typeof Base !== "function" || (globalThis.HTMLElement && !Base.prototype?.attachShadow)) {
    throw new TypeError(`Templated needs HTMLElement or a class that extends it, not ${describe(Base)}.`);
  }
  if (!Array.isArray(attributes)) {
    throw new TypeError(`Templated's attributes are an array of names, not ${describe(attributes)}.`);
  }
}

function liveLookup(element: TemplatedElement): object {
  return new Proxy({}, { get: (_, id) => (typeof id === "string" ? element.getElementById(id) : undefined) });
}

/** A subclass of any element class that renders a template when told to, and has a property for each listed attribute. */
export function Templated<
  Base extends BaseClass<HTMLElement> = typeof HTMLElement,
  const Attribute extends string = never,
>(
  Base: Base = elementBase() as BaseClass<HTMLElement> as Base,
  options: TemplatedOptions<Attribute> = {},
): Base & Constructor<TemplatedElement & Record<Attribute, string | boolean>> & TemplatedStatics {
  const { template = "", stylesheets, attributes = [], shadowy = false, rerenderable, cacheIDs } = options;
  checkArguments(Base, attributes);

  class WithTemplate extends (Base as unknown as ParentClass) implements TemplatedElement {
    static override get reflectedAttributes(): string[] {
      return [...new Set([...(super.reflectedAttributes ?? []), ...attributes])];
    }

    static override get observedAttributes(): string[] {
      // A subclass may list more of them.
      for (const name of this.reflectedAttributes) if (!(name in this.prototype)) defineAttribute(this.prototype, name);
      return [...new Set([...(super.observedAttributes ?? []), ...this.reflectedAttributes])];
    }

    declare $: TemplatedElement["$"];
    readonly #view = new View(this, shadowy);

    get rendered(): boolean {
      return Object.hasOwn(this, "$");
    }

    get template(): TemplateSource {
      return template;
    }

    get styles(): TemplateStyles {
      return "";
    }

    // A registry reads `observedAttributes` only of a class that has this.
    override attributeChangedCallback(...args: unknown[]): void {
      super.attributeChangedCallback?.(...args);
    }

    render({ reflect = true } = {}): void {
      if (!this.rendered || rerenderable) this.#view.draw(this.template, [stylesheets, this.styles]);
      if (cacheIDs || !this.rendered) {
        const value = cacheIDs ? this.#view.findAll() : liveLookup(this);
        Object.defineProperty(this, "$", { value, configurable: true });
      }
      if (reflect) this.reflect();
    }

    reflect(): void {
      for (const name of (this.constructor as typeof WithTemplate).reflectedAttributes) reassign(this, name);
    }

    getElementById(id: string): HTMLElement | null {
      return this.#view.find(String(id)) as HTMLElement | null;
    }

    fragment(...sources: TemplateSource[]): DocumentFragment {
      return fragmentOf(this, sources);
    }
  }

  for (const name of attributes) defineAttribute(WithTemplate.prototype, name);
  return WithTemplate as unknown as ReturnType<typeof Templated<Base, Attribute>>;
}

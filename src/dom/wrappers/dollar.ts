import { SVG_NAMESPACE } from "../../parser/namespaces.ts";
import { createInNamespace } from "../build/element.ts";
import { createByTag, namespaceOfTag, type TagName } from "../build/tags.ts";
import { describe } from "../describe.ts";
import { isElement } from "../kinds.ts";
import { isProbe } from "./checks.ts";
import type { DOMContent } from "./content.ts";
import { addClasses, applyDescriptor, toDescriptor } from "./descriptor.ts";
import type { DomEntity, ElementDescriptor, ElementFor } from "./types.ts";
import { wrap } from "./wrapper.ts";

type Before<Text extends string, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;
type TagOf<Shorthand extends string> = Before<Before<Shorthand, ".">, "#">;

type Factories<Tags extends string> = {
  readonly [Tag in Tags]: (details?: ElementDescriptor<Tag> | DOMContent) => DomEntity<ElementFor<Tag>>;
};

/** The type of `$`. */
export interface DomHelper extends Factories<TagName | `svg:${keyof SVGElementTagNameMap}`> {
  /** Makes an element from `tag#id.class`. */
  <Shorthand extends string>(
    shorthand: Shorthand,
    details?: ElementDescriptor<TagOf<Shorthand>> | DOMContent,
  ): DomEntity<ElementFor<TagOf<Shorthand>>>;
  /** The wrapper of an element: always the same one. */
  <E extends Element>(element: E): DomEntity<E>;
  readonly [customTag: `${string}-${string}`]: (details?: ElementDescriptor | DOMContent) => DomEntity;
}

const SVG_PREFIX = "svg:";

// Not CSS: a name runs to the next "." or "#", so that classes such as `md:w-1/2` need no escapes.
function createFromShorthand(shorthand: string): Element {
  const [tag, ...parts] = shorthand.split(/(?=[.#])/);
  if (!/^[a-z][^\s<>/"'=]*$/i.test(tag)) {
    throw new SyntaxError(
      `${describe(shorthand.slice(0, 60))} does not start with a tag name. Write one as in $("div#id.class").`,
    );
  }
  const element = tag.startsWith(SVG_PREFIX)
    ? createInNamespace(SVG_NAMESPACE, tag.slice(SVG_PREFIX.length), document)
    : createByTag(tag);
  for (const part of parts) {
    if (part.startsWith(".")) addClasses(element, part.slice(1));
    else if (part !== "#") element.setAttribute("id", part.slice(1));
  }
  return element;
}

function build(source: unknown, details?: unknown): DomEntity<Element> {
  if (isElement(source)) return wrap(source);
  if (typeof source !== "string") {
    throw new TypeError(`$ needs an element or a string such as "div#id.class", but got ${describe(source)}.`);
  }
  const wrapper = wrap(createFromShorthand(source));
  applyDescriptor(wrapper, toDescriptor(details));
  return wrapper;
}

/** Leaves out what tools probe for, such as `nodeType`, `$$typeof` and `__esModule`. */
function looksLikeTag(name: string): boolean {
  return /^[a-z][a-z\d]*($|[-:])/.test(name) || namespaceOfTag(name) === SVG_NAMESPACE;
}

function createHelper(): DomHelper {
  return new Proxy(build, {
    get(target, name) {
      if (isProbe(name) || name in target || !looksLikeTag(name)) return Reflect.get(target, name);
      return (details?: unknown) => build(name, details);
    },
  }) as unknown as DomHelper;
}

/** Makes and wraps elements: `$.p("text")`, `$.a({ href, content })`, `$("p#id.class", content)` or `$(element)`. */
export const $: DomHelper = /* @__PURE__ */ createHelper();

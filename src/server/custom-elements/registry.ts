// https://html.spec.whatwg.org/multipage/custom-elements.html#custom-elements-api
import { addTo } from "../../css/remember.ts";
import type { Document } from "../../html/document.ts";
import type { Element } from "../../html/element.ts";
import { checkNode, fail } from "../../html/errors.ts";
import { isCustomElementName } from "../../html/names.ts";
import type { Node } from "../../html/node.ts";
import { elementName } from "../../parser/element-name.ts";
import { HTML_NAMESPACE } from "../../parser/namespaces.ts";
import { Kind } from "../../parser/tags.ts";
import { HTMLElement } from "../elements/html-element.ts";
import type { WindowHooks } from "../hooks.ts";
import { knownOf } from "../live.ts";
import { forEachElement } from "../walk.ts";
import { CALLBACKS, type CustomClass, type Definition, FORM_CALLBACKS, makeCurrent } from "./definition.ts";
import { enqueueUpgrade, runReactions } from "./reactions.ts";

export const REGISTER_FIRST = 'Import "tagwright/server/register" before any component, Lit or tagwright/element.';

function checkName(name: string): void {
  if (isCustomElementName(name) && !/[\0\t\n\f\r />]/.test(name)) return;
  fail(
    "SyntaxError",
    `"${name}" is not a custom element's name: start with a small letter, use a hyphen and no capitals.`,
  );
}

function readCallbacks(Class: CustomClass, name: string): Definition["callbacks"] {
  const callbacks: Definition["callbacks"] = {};
  for (const callback of Class.formAssociated ? [...CALLBACKS, ...FORM_CALLBACKS] : CALLBACKS) {
    const value = Class.prototype[callback];
    if (value !== undefined && typeof value !== "function")
      throw new TypeError(`${callback} of <${name}> is not a function.`);
    callbacks[callback] = value;
  }
  return callbacks;
}

const LINKS = ["parentNode", "previousSibling", "nextSibling", "firstChild", "lastChild"];

function redefinedLinkOf(Class: CustomClass): string | undefined {
  for (let at = Class.prototype; at !== HTMLElement.prototype; at = Object.getPrototypeOf(at)) {
    const link = LINKS.find((name) => Object.hasOwn(at, name));
    if (link) return link;
  }
  return undefined;
}

export class CustomElementRegistry {
  readonly #hooks: WindowHooks;
  readonly #byName = new Map<string, Definition>();
  readonly #names = new Map<CustomClass, string>();
  /** By document, so that a render which waits for a tag that never comes is not kept for it. */
  readonly #awaited = new WeakMap<Document, Map<string, ((Class: CustomClass) => void)[]>>();
  /** The built-in tags that some definition customises. Only on those is `is` worth reading. */
  readonly #customised = new Set<string>();

  constructor(hooks: WindowHooks) {
    this.#hooks = hooks;
  }

  define(givenName: string, Class: CustomClass, options?: { extends?: string }): void {
    const name = String(givenName);
    if (typeof Class !== "function") throw new TypeError(`To define <${name}>, pass a class.`);
    checkName(name);
    if (!(Class.prototype instanceof HTMLElement)) {
      throw new TypeError(`The class of <${name}> does not extend this window's HTMLElement. ${REGISTER_FIRST}`);
    }
    if (this.#byName.has(name)) fail("NotSupportedError", `<${name}> is defined already.`);
    if (this.#names.has(Class))
      fail("NotSupportedError", `This class is <${this.#names.get(Class)}> already. Extend it.`);
    const tag = options?.extends === undefined ? name : String(options.extends);
    if (tag !== name && tag.includes("-"))
      fail("NotSupportedError", `Only a built-in element can be extended, not <${tag}>.`);

    const callbacks = readCallbacks(Class, name);
    const definition: Definition = {
      name,
      elementName: elementName(tag, HTML_NAMESPACE),
      Class,
      callbacks,
      observedAttributes: new Set(
        Array.from((callbacks.attributeChangedCallback && Class.observedAttributes) ?? [], String),
      ),
      disabledFeatures: [...(Class.disabledFeatures ?? [])],
      isFormAssociated: Boolean(Class.formAssociated),
      redefinedLink: redefinedLinkOf(Class),
      hooks: this.#hooks,
      upgrading: [],
    };
    this.#byName.set(name, definition);
    this.#names.set(Class, name);
    if (tag !== name) this.#customised.add(tag);
    makeCurrent(definition);

    for (const document of this.#hooks.documents) {
      forEachElement(document, (element) => this.$$tryUpgrade(element));
      for (const resolve of this.#awaited.get(document)?.get(name) ?? []) resolve(Class);
      this.#awaited.get(document)?.delete(name);
    }
    runReactions();
  }

  get(name: string): CustomClass | undefined {
    return this.#byName.get(name)?.Class;
  }

  getName(Class: CustomClass): string | null {
    return this.#names.get(Class) ?? null;
  }

  async whenDefined(name: string): Promise<CustomClass> {
    checkName(String(name));
    return (
      this.get(name) ??
      new Promise((resolve) => {
        const { currentDocument } = this.#hooks;
        const awaited = this.#awaited.get(currentDocument) ?? new Map();
        this.#awaited.set(currentDocument, awaited);
        addTo(awaited, name, resolve);
      })
    );
  }

  upgrade(root: Node): void {
    checkNode(root);
    forEachElement(root, (element) => this.$$tryUpgrade(element));
    runReactions();
  }

  /** @internal https://html.spec.whatwg.org/multipage/custom-elements.html#look-up-a-custom-element-definition */
  $$definitionFor(element: Element): Definition | undefined {
    const { localName, kinds } = element.$$name;
    if ((kinds & Kind.Html) === 0) return undefined;
    const name = this.#customised.has(localName) ? (element.$$extras?.is ?? element.getAttribute("is")) : localName;
    const definition = this.#byName.get(name as string);
    if (definition?.elementName.localName !== localName) return undefined;
    // Nothing comes to life in a template, or in a document that no window shows.
    return this.#hooks.isShown(element.$$origin.document) ? definition : undefined;
  }

  /** @internal */
  $$tryUpgrade(element: Element): void {
    const definition = this.$$definitionFor(element);
    if (definition && !knownOf(element)?.definition) enqueueUpgrade(element, definition);
  }
}

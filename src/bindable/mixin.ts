import type { Constructor, ReactiveClass } from "../element/mixins/classes.ts";
import type { ReactiveControllerHost } from "../element/types.ts";
import { declarationFor, type PropertyLists } from "./class-declaration.ts";
import type { WcBindableDeclaration } from "./types.ts";

type Host = HTMLElement & ReactiveControllerHost;
// Not an interface, which a user's own declaration files would have to import by name.
type Declaring = { wcBindable: WcBindableDeclaration };

/** What each element has changed and not yet announced. It is no field, since a base's constructor may set properties. */
const unannounced = new WeakMap<Host, Set<PropertyKey>>();

function changesOf(host: Host): Set<PropertyKey> {
  let changes = unannounced.get(host);
  if (!changes) {
    changes = new Set();
    unannounced.set(host, changes);
    announceAfterUpdates(host, changes);
  }
  return changes;
}

// A controller hears of every update, whereas a subclass may override `updated` and not call `super`.
function announceAfterUpdates(host: Host, changes: Set<PropertyKey>): void {
  let isFirst = true;
  function hostUpdated(): void {
    if (changes.size === 0 && !isFirst) return;
    const Class = host.constructor as unknown as PropertyLists & Declaring;
    // Lit's standard decorators give a property its first value without a call of `requestUpdate`.
    const isInitial = (name: string): boolean =>
      isFirst && Class.elementProperties?.has(name) === true && Reflect.get(host, name) !== undefined;
    // An entry with a getter expects an event of its author's making.
    const due = Class.wcBindable.properties.filter(
      ({ name, getter }) => !getter && (changes.has(name) || isInitial(name)),
    );
    // Before any listener runs: what one sets belongs to the next update.
    changes.clear();
    isFirst = false;
    for (const { name, event } of due) host.dispatchEvent(eventWith(event, Reflect.get(host, name)));
  }
  host.addController({ hostUpdated });
}

function eventWith(type: string, detail: unknown): CustomEvent {
  const event = new CustomEvent(type, { detail });
  // The constructor turns `undefined` into `null`, and an event has to agree with its property.
  return detail === undefined ? Object.defineProperty(event, "detail", { value: undefined }) : event;
}

/**
 * Makes a reactive base, ours or Lit's, a wc-bindable producer. Each reactive property is declared in `static wcBindable`,
 * and an update that changed it is followed by an event such as `my-tag:max-rows-changed`, with the value as its `detail`.
 */
export function Bindable<Base extends ReactiveClass>(Base: Base): Base & Declaring {
  if (typeof Base?.prototype?.addController !== "function") {
    throw new TypeError(
      `Bindable needs a class with addController, but got ${Base?.name || typeof Base}. Pass ReactiveElement, Component or LitElement.`,
    );
  }
  const declarations = new WeakMap<object, { source: unknown; declaration: WcBindableDeclaration }>();

  class BindableElement extends (Base as unknown as Constructor<Host>) {
    static get wcBindable(): WcBindableDeclaration {
      // Defining a class replaces its `elementProperties`, and may add to them.
      const source = (this as PropertyLists).elementProperties;
      const known = declarations.get(this);
      if (known && known.source === source) return known.declaration;
      const inherited = Reflect.get(Base, "wcBindable", this) as WcBindableDeclaration | undefined;
      const declaration = declarationFor(this as PropertyLists, inherited);
      declarations.set(this, { source, declaration });
      return declaration;
    }

    // Some compilers turn a subclass's static field into an assignment.
    static set wcBindable(value: WcBindableDeclaration) {
      Object.defineProperty(this, "wcBindable", { value, writable: true, configurable: true });
    }

    constructor(...args: unknown[]) {
      super(...args);
      changesOf(this);
    }

    // Comparing values after the update would miss a change and its undoing, between which someone may have bound.
    override requestUpdate(...args: [name?: PropertyKey, old?: unknown, ...rest: unknown[]]): void {
      const [name, old] = args;
      if (typeof name === "string") {
        const value: unknown = Reflect.get(this, name);
        const options = (this.constructor as PropertyLists).elementProperties?.get(name);
        if (!Object.is(value, old) || options?.hasChanged?.(value, old)) changesOf(this).add(name);
      }
      super.requestUpdate(...(args as []));
    }
  }
  return BindableElement as unknown as Base & Declaring;
}

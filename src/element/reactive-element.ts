import { attributeOf } from "./attribute-name.ts";
import type {
  PropertyDeclaration,
  PropertyDeclarations,
  PropertyValues,
  ReactiveController,
  ReactiveControllerHost,
} from "./types.ts";

export type Values = Record<PropertyKey, unknown>;

/**
 * A custom element with reactive properties, batched updates and controllers, as in Lit, and nothing else.
 * In bare Node it extends `Object`, so that a module that uses it still loads.
 */
export class ReactiveElement extends (globalThis.HTMLElement ?? Object) implements ReactiveControllerHost {
  /** The properties whose changes start an update. Those of the classes that this one extends are added. */
  declare static properties: PropertyDeclarations;
  /** Every declared property, once the element is defined. */
  static elementProperties: Map<string, PropertyDeclaration> = new Map();

  // A registry reads this when it defines the class, which makes it the moment to add the accessors.
  static get observedAttributes(): string[] {
    const attributes: string[] = [];
    this.elementProperties = new Map();
    for (let owner = this; owner; owner = Object.getPrototypeOf(owner)) {
      for (const name in owner.properties) {
        if (!Object.hasOwn(owner, "properties") || this.elementProperties.has(name)) continue;
        const options = owner.properties[name];
        const attribute = attributeOf(name, options);
        this.elementProperties.set(name, options);
        if (attribute) attributes.push(attribute);
        // A class may bring its own accessor, which then calls `requestUpdate` itself.
        if (Object.hasOwn(owner.prototype, name)) continue;
        const key = Symbol();
        Object.defineProperty(owner.prototype, name, {
          get() {
            return this[key];
          },
          set(this: ReactiveElement & Values, value: unknown) {
            const old = this[key];
            this[key] = value;
            // An element is not `:defined` until its constructor has given it its defaults. Any write after that is
            // later than the one from before the upgrade.
            if (this.#early && this.matches(":defined")) this.#early.delete(name);
            if (options.hasChanged?.(value, old) ?? !Object.is(value, old)) this.requestUpdate(name, old);
          },
        });
      }
    }
    return attributes;
  }

  /** Whether the first update has happened. It is `true` in `firstUpdated`. */
  hasUpdated = false;
  /** Whether an update is waiting or under way. */
  declare isUpdatePending: boolean;

  /** What was assigned before the upgrade. */
  #early = this.#takeOwnValues();
  #changed!: Map<string, unknown>;
  #controllers?: Set<ReactiveController>;
  /** There is none once the element has been connected. */
  #startUpdating?: () => void;
  readonly #firstConnection = new Promise<void>((resolve) => {
    this.#startUpdating = resolve;
  });
  #update = this.#enqueueUpdate();

  /** Resolves after the pending update: to `true`, or to `false` if that update started another. */
  get updateComplete(): Promise<boolean> {
    return this.#update;
  }

  /** Class fields, and assignments before the upgrade, make own properties that hide the accessors. */
  #takeOwnValues(taken?: Map<string, unknown>): Map<string, unknown> | undefined {
    (this.constructor as typeof ReactiveElement).elementProperties.forEach((_, name) => {
      if (!Object.hasOwn(this, name)) return;
      taken ??= new Map();
      if (!taken.has(name)) taken.set(name, (this as unknown as Values)[name]);
      delete (this as unknown as Values)[name];
    });
    return taken;
  }

  connectedCallback(): void {
    this.#takeOwnValues(this.#early)?.forEach((value, name) => {
      (this as unknown as Values)[name] = value;
    });
    this.#early = undefined;
    this.#startUpdating?.();
    this.#tell("hostConnected");
    // Only now, or a controller that another adds would be told twice.
    this.#startUpdating = undefined;
  }

  disconnectedCallback(): void {
    this.#tell("hostDisconnected");
  }

  attributeChangedCallback(attribute: string, _old: string | null, text: string | null): void {
    (this.constructor as typeof ReactiveElement).elementProperties.forEach((options, name) => {
      if (attributeOf(name, options) === attribute && !this.#early?.has(name)) {
        (this as unknown as Values)[name] = this.fromAttribute(text, options, name);
      }
    });
  }

  /** @internal */
  protected fromAttribute(text: string | null, { type }: PropertyDeclaration, _name: string): unknown {
    return type === Boolean ? text !== null : type === Number && text !== null ? Number(text) : text;
  }

  addController(controller: ReactiveController): void {
    this.#controllers ??= new Set();
    this.#controllers.add(controller);
    if (this.isConnected && !this.#startUpdating) controller.hostConnected?.();
  }

  removeController(controller: ReactiveController): void {
    this.#controllers?.delete(controller);
  }

  #tell(step: keyof ReactiveController): void {
    // An async function runs at once, but what it throws is reported, and the next controller still has its turn.
    this.#controllers?.forEach(async (controller) => controller[step]?.());
  }

  /** Starts an update. An accessor of your own passes its name and former value, for `changed`. */
  requestUpdate(name?: PropertyKey, old?: unknown): void {
    if (!this.isUpdatePending) this.#update = this.#enqueueUpdate();
    if (name && !this.#changed.has(name as string)) this.#changed.set(name as string, old);
  }

  // Nothing here awaits the last update, so its error is reported as unhandled unless a user awaits it.
  #enqueueUpdate(): Promise<boolean> {
    this.isUpdatePending = true;
    this.#changed = new Map();
    // Not an async function, which costs each element twice the allocations.
    return this.#firstConnection.then(
      () =>
        (this.scheduleUpdate() as Promise<unknown> | undefined)?.then(() => !this.isUpdatePending) ??
        !this.isUpdatePending,
    );
  }

  /** Override it to put an update off, and return a promise of its end. */
  protected scheduleUpdate(): void | Promise<unknown> {
    this.performUpdate();
  }

  /** Does a pending update now. */
  protected performUpdate(): void {
    if (!this.isUpdatePending) return;
    const changed = this.#changed;
    try {
      if (!this.shouldUpdate(changed)) return;
      this.willUpdate(changed);
      this.#tell("hostUpdate");
      this.update(changed);
    } finally {
      // A `Component` lets the next update be requested while it patches.
      this.isUpdatePending = this.#changed !== changed;
    }
    this.#tell("hostUpdated");
    if (!this.hasUpdated) {
      this.hasUpdated = true;
      this.firstUpdated(changed);
    }
    this.updated(changed);
  }

  protected shouldUpdate(_changed: PropertyValues): boolean {
    return true;
  }
  /** The place to derive values. What it sets joins this update. */
  protected willUpdate(_changed: PropertyValues): void {}
  /** The place to change the DOM. */
  protected update(_changed: PropertyValues): void {}
  protected firstUpdated(_changed: PropertyValues): void {}
  /** What it sets starts another update. */
  protected updated(_changed: PropertyValues): void {}
}

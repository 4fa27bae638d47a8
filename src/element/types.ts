/** The properties that changed since the last update, each with the value that it had then. */
// biome-ignore lint/suspicious/noExplicitAny: as in Lit, so that overrides and controllers written for it compile.
export type PropertyValues<Host = any> = Host extends object ? PropertyValueMap<Host> : Map<PropertyKey, unknown>;

interface PropertyValueMap<Host> extends Map<PropertyKey, unknown> {
  get<Name extends keyof Host>(name: Name): Host[Name] | undefined;
  has<Name extends keyof Host>(name: Name): boolean;
}

/** An object that takes part in its host's life. Those written for Lit fit. */
export interface ReactiveController {
  hostConnected?(): void;
  hostDisconnected?(): void;
  hostUpdate?(): void;
  hostUpdated?(): void;
}

/** What a controller may ask of its host. */
export interface ReactiveControllerHost {
  addController(controller: ReactiveController): void;
  removeController(controller: ReactiveController): void;
  requestUpdate(): void;
  readonly updateComplete: Promise<boolean>;
}

export interface AttributeConverter {
  fromAttribute?(text: string | null, type?: unknown): unknown;
  /** `null` or `undefined` removes the attribute. */
  toAttribute?(value: unknown, type?: unknown): unknown;
}

export interface PropertyDeclaration {
  /** How the attribute's text is read: `String`, the default, `Number` or `Boolean`; in a `Component`, also `Object` or `Array`, as JSON. */
  readonly type?: unknown;
  /** The attribute to observe, or `false` for none. The default is the property's name in lower case. */
  readonly attribute?: string | boolean;
  /** Internal state, which has no attribute. */
  readonly state?: boolean;
  /** Whether a write starts an update. By default it does unless `Object.is` holds. */
  hasChanged?(value: unknown, oldValue: unknown): boolean;
  /** In a `Component`: whether an update writes the value to the attribute. */
  readonly reflect?: boolean;
  /** In a `Component`: how to read and write the attribute, in place of `type`. */
  readonly converter?: AttributeConverter | AttributeConverter["fromAttribute"];
}

export type PropertyDeclarations = Readonly<Record<string, PropertyDeclaration>>;

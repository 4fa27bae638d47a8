/** The properties that changed since the last update, each with its value then. `PropertyValues<this>` types them. */
export type PropertyValues<Host = unknown> = Host extends object ? PropertyValueMap<Host> : Map<string, unknown>;

interface PropertyValueMap<Host> extends Map<string, unknown> {
  get<Name extends keyof Host & string>(name: Name): Host[Name] | undefined;
  has(name: keyof Host & string): boolean;
}

/** An object that takes part in its host's life. Those written for Lit fit. */
export interface ReactiveController {
  hostConnected?(): void;
  hostDisconnected?(): void;
  hostUpdate?(): void;
  hostUpdated?(): void;
  /** Called only by a host that has `DestroyMixin`. */
  hostDestroyed?(): void;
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

export type PropertyDeclarations<Name extends string = string> = Readonly<Record<Name, PropertyDeclaration>>;

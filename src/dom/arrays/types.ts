// As a method, so that a listener for one kind of event fits where any event's is asked for.
type Listener<Kind extends Event> = { listen(event: Kind): unknown }["listen"] | false | null | undefined;

type KnownListeners = {
  readonly [Type in keyof HTMLElementEventMap as `@${Type}`]?: Listener<HTMLElementEventMap[Type]>;
};

/** Attributes by name. For `patch`, `key` identifies a list item, `@click` is a listener and `.value` is a property. */
export interface MarkupAttributes extends KnownListeners {
  readonly [listener: `@${string}`]: Listener<Event>;
  readonly [name: string]: unknown;
}

/** What `raw` returns. It is a function, which no data from outside can pass for. */
export interface RawMarkup {
  (items: never): unknown;
  readonly html: string;
}

/**
 * An element, as `[tag, attributes?, ...children]`; or text, `raw` markup, or a list of those that does not start with
 * text. `null`, `undefined` and booleans are nothing. Not a tuple type, since TypeScript widens one held in a variable.
 */
export type Markup =
  string | number | bigint | boolean | null | undefined | RawMarkup | readonly (Markup | MarkupAttributes)[];

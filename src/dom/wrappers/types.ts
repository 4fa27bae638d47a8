import type { ElementClassDescriptor } from "../build/classes.ts";
import type { ElementOf, TagName } from "../build/tags.ts";
import type { DOMContent, JelEntity } from "./content.ts";
import type { Stop } from "./streams/channel.ts";
import type { EventStream } from "./streams/event-stream.ts";

/** `true` sets an attribute to its own name; `false` and `null` leave it out. */
export type AttributeValue = string | number | boolean | null | undefined;

/** `null` removes a style. A number gets no unit. */
export type StyleValue = string | number | null | undefined;

export type AttributeKey = "value" | "src" | "href" | "width" | "height" | "type" | "name";
export type PassedProperty = Exclude<AttributeKey, "type"> | "innerHTML" | "currentTime" | "paused";
export type PassedMethod = "remove" | "focus" | "blur" | "select" | "play" | "pause" | "getContext";

/** The element that a tag makes, which may have the prefix `svg:`. */
export type ElementFor<Tag extends string> = Tag extends `svg:${infer Name}`
  ? Name extends keyof SVGElementTagNameMap
    ? SVGElementTagNameMap[Name]
    : SVGElement
  : ElementOf<Tag>;

type StyleName =
  | `--${string}`
  | keyof {
      [Name in keyof CSSStyleDeclaration & string as CSSStyleDeclaration[Name] extends string ? Name : never]: 0;
    };

type Styles = { readonly [Name in StyleName]?: StyleValue };

/** Inline styles, by their camelCase names: read one, assign one, or call this to set some. */
export type StyleAccessor = Record<StyleName, string> & {
  (styles: Styles): void;
  (name: StyleName, value: StyleValue): void;
};

/** The names that custom events have by convention. Allowing any string would let a misspelt `click` through. */
type CustomEventName = `${string}${"-" | ":"}${string}`;

// One map for all elements, since SVG's events are the same, and media's add only a few.
type EventMap = HTMLVideoElementEventMap;

type Listeners<E extends Element> = {
  readonly [Type in keyof EventMap]?: (this: DomEntity<E>, event: EventMap[Type]) => void;
} & {
  // As a method, so that a listener may declare the `CustomEvent` that it expects.
  readonly [type: CustomEventName]: { listen(this: DomEntity<E>, event: Event): void }["listen"] | undefined;
};

type Streams = { readonly [Type in keyof EventMap]: EventStream<EventMap[Type]> } & {
  readonly [type: CustomEventName]: EventStream<Event>;
} & Pick<HTMLElement, "addEventListener" | "removeEventListener">;

type AttributeKeyOf<Tag extends string> = Tag extends TagName | `svg:${string}`
  ? AttributeKey & keyof ElementFor<Tag>
  : AttributeKey;

interface EveryKey<Tag extends string> extends Readonly<Partial<Record<AttributeKey, string | number | null>>> {
  readonly content?: DOMContent;
  readonly classes?: ElementClassDescriptor;
  /** These win over the keys that are named after an attribute. */
  readonly attribs?: Readonly<Record<string, AttributeValue>>;
  readonly style?: Styles;
  /** The names need no `--`. */
  readonly cssVariables?: Readonly<Record<string, StyleValue>>;
  readonly on?: Listeners<ElementFor<Tag>>;
}

// One object type: TypeScript would let any object pass for an intersection that has an empty member.
/** Describes an element. `value`, `src`, `href`, `width`, `height`, `type` and `name` are there if the tag has them. */
export type ElementDescriptor<Tag extends string = string> = Pick<
  EveryKey<Tag>,
  Exclude<keyof EveryKey<Tag>, AttributeKey> | AttributeKeyOf<Tag>
>;

interface Wrapper<E extends Element> {
  readonly element: E;
  /** The child nodes, with elements as their wrappers. Assigning replaces them. */
  get content(): (DomEntity<Element> | ChildNode)[];
  set content(content: DOMContent);
  readonly classes: DOMTokenList;
  /** The attributes by name. An absent one reads as `null`, and assigning `null` removes one. */
  readonly attribs: Record<string, string | null>;
  readonly style: StyleAccessor;
  /** A stream for each type of event. RxJS's `fromEvent` takes this object too. */
  readonly events: Streams;
  append(...content: DOMContent[]): void;
  /** Names need no `--`, and `null` removes a variable. */
  setCSSVariable(name: string, value: StyleValue): void;
  setCSSVariable(values: Readonly<Record<string, StyleValue>>): void;
  /** The wrappers of the descendants that match. */
  qsa<Tag extends TagName>(selector: Tag): DomEntity<ElementOf<Tag>>[];
  qsa<Found extends Element = HTMLElement>(selector: string): DomEntity<Found>[];
  getRect(): DOMRect;
  /** Adds a listener, whose `this` is the wrapper. Returns a function that removes it. */
  on<Type extends keyof EventMap>(type: Type, listener: (this: this, event: EventMap[Type]) => void): Stop;
  on<Custom extends Event = Event>(type: string, listener: (this: this, event: Custom) => void): Stop;
}

/** An element's wrapper. It has `value`, `play()` and the like where the element does. */
export type DomEntity<E extends Element = HTMLElement> = JelEntity &
  Wrapper<E> &
  Pick<E, keyof E & (PassedProperty | PassedMethod)>;

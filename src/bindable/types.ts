/** A value that consumers can follow, and the event that announces it. */
export interface WcBindableProperty {
  readonly name: string;
  readonly event: string;
  /** Takes the value from the event. The default is its `detail`. */
  getter?(event: Event): unknown;
}

/** A property that consumers may set, and its attribute. */
export interface WcBindableInput {
  readonly name: string;
  readonly attribute?: string;
}

/** A method that consumers may call, and whether it returns a promise. */
export interface WcBindableCommand {
  readonly name: string;
  readonly async?: boolean;
}

/** What a class publishes as `static wcBindable`. */
export interface WcBindableDeclaration {
  readonly protocol: "wc-bindable";
  /** An integer from 1 up. Write 1. */
  readonly version: number;
  readonly properties: readonly WcBindableProperty[];
  readonly inputs?: readonly WcBindableInput[];
  readonly commands?: readonly WcBindableCommand[];
}

/** An object whose class has a valid declaration. It need not be an element. */
export interface WcBindableTarget extends Pick<EventTarget, "addEventListener" | "removeEventListener"> {
  readonly constructor: { readonly wcBindable: WcBindableDeclaration };
}

/** What the first values wait for: nothing, the element's connection, or its definition. */
export type SyncOn = "call" | "connect" | "define";

export interface BindOptions {
  /** The default is `"call"`. `["define", "connect"]` waits for both. */
  readonly syncOn?: SyncOn | readonly SyncOn[];
}

export type OnUpdate = (name: string, value: unknown) => void;

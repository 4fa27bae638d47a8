// https://dom.spec.whatwg.org/#interface-eventtarget

/** The platform's own `Event`, as Node and browsers both have it. */
export type PlatformEvent = typeof globalThis extends { Event: { prototype: infer Found } }
  ? Found
  : { readonly type: string };

type Callback = { handle(event: PlatformEvent): unknown }["handle"];
export type Listener = Callback | { handleEvent: Callback };

export interface ListenerOptions {
  capture?: boolean;
  once?: boolean;
  passive?: boolean;
  signal?: { readonly aborted: boolean; addEventListener(type: "abort", listener: () => void): void };
}

export interface Registration {
  readonly listener: Listener;
  readonly capture: boolean;
  readonly once: boolean;
  readonly passive: boolean;
  isRemoved: boolean;
}

const NONE: readonly Registration[] = [];

const isCapturing = (options?: boolean | ListenerOptions | null): boolean =>
  Boolean(typeof options === "object" ? options?.capture : options);

/** The listeners of one target. */
export class Listeners {
  readonly #byType = new Map<string, Registration[]>();

  of(type: string): readonly Registration[] {
    return this.#byType.get(type) ?? NONE;
  }

  add(givenType: string, listener: Listener | null, options?: boolean | ListenerOptions | null): void {
    if (listener === null || listener === undefined) return;
    if (Object(listener) !== listener) throw new TypeError("A listener is a function, or an object with handleEvent.");
    const type = String(givenType);
    const { once = false, passive = false, signal } = (typeof options === "object" && options) || {};
    const capture = isCapturing(options);
    if (signal?.aborted || this.#find(type, listener, capture)) return;
    const registration = { listener, capture, once, passive, isRemoved: false };
    this.#byType.get(type)?.push(registration) ?? this.#byType.set(type, [registration]);
    signal?.addEventListener("abort", () => this.drop(type, registration));
  }

  remove(type: string, listener: Listener | null, options?: boolean | ListenerOptions | null): void {
    const registration = this.#find(String(type), listener, isCapturing(options));
    if (registration) this.drop(String(type), registration);
  }

  drop(type: string, registration: Registration): void {
    if (registration.isRemoved) return;
    registration.isRemoved = true;
    const list = this.#byType.get(type);
    list?.splice(list.indexOf(registration), 1);
  }

  #find(type: string, listener: Listener | null, capture: boolean): Registration | undefined {
    return this.of(type).find((each) => each.listener === listener && each.capture === capture);
  }
}

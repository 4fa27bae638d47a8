import type { Values } from "../../reactive-element.ts";
import type { ReactiveController, ReactiveControllerHost } from "../../types.ts";
import { type Subscribable, Subscription } from "./source.ts";

interface Feed {
  readonly source: Subscribable<unknown>;
  readonly assign: (value: unknown) => void;
  /** There while it is subscribed. */
  running?: Subscription;
}

/** Keeps one source for each of a host's properties, and is subscribed to them while the host is in a document. */
class SubscriptionController implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #feeds = new Map<PropertyKey, Feed>();
  #state: "new" | "connected" | "removed" = "new";

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  has(key: PropertyKey): boolean {
    return this.#feeds.has(key);
  }

  /** Makes `source` the property's, in place of any other. It starts when the host is connected. */
  declare(key: PropertyKey, source: Subscribable<unknown>, assign?: Feed["assign"]): Feed {
    const old = this.#feeds.get(key);
    if (old?.source === source) return old;
    const feed: Feed = {
      source,
      assign: assign ?? ((value) => ((this.#host as unknown as Values)[key as string] = value)),
    };
    this.#feeds.set(key, feed);
    if (old) this.#stop(old);
    if (this.#state === "connected") this.#start(feed);
    return feed;
  }

  /** As `declare`, but a new host starts at once too. A removed one waits, or the source would keep it alive. */
  subscribe(key: PropertyKey, source: Subscribable<unknown>): void {
    const feed = this.declare(key, source);
    if (this.#state === "new") this.#start(feed);
  }

  hostConnected(): void {
    this.#state = "connected";
    // A value that comes at once may have the host removed.
    for (const feed of this.#feeds.values()) if (this.#state === "connected") this.#start(feed);
  }

  hostDisconnected(): void {
    this.#state = "removed";
    for (const feed of this.#feeds.values()) this.#stop(feed);
  }

  hostDestroyed(): void {
    this.hostDisconnected();
  }

  #start(feed: Feed): void {
    if (feed.running) return;
    feed.running = new Subscription();
    const receive = (value: unknown): void => {
      feed.assign(value);
      this.#host.requestUpdate();
    };
    feed.running.start(feed.source, receive);
  }

  #stop(feed: Feed): void {
    const { running } = feed;
    feed.running = undefined;
    running?.stop();
  }
}

const controllers = /* @__PURE__ */ new WeakMap<ReactiveControllerHost, SubscriptionController>();

/** The host's one controller, which the method and the decorators share. */
export function subscriptionsOf(host: ReactiveControllerHost): SubscriptionController {
  const controller = controllers.get(host) ?? new SubscriptionController(host);
  controllers.set(host, controller);
  return controller;
}

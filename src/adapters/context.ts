/// <reference lib="dom" preserve="true" />

import { type Context, ContextProvider as LitContextProvider } from "@lit/context";
import { guarded } from "../dom/guarded.ts";
import type { ReactiveControllerHost } from "../element/types.ts";

export type { Context, ContextCallback, ContextType } from "@lit/context";
export { ContextConsumer, ContextEvent, ContextRoot, createContext } from "@lit/context";

type ProviderHost = HTMLElement & Partial<ReactiveControllerHost>;

/** Gives a value to the consumers inside its host. It is Lit's provider, but a consumer that throws stops no other. */
export class ContextProvider<
  Key extends Context<unknown, unknown>,
  Host extends ProviderHost = ProviderHost,
> extends LitContextProvider<Key, Host> {
  override updateObservers = (): void => {
    for (const [callback, { disposer }] of this.subscriptions) guarded(() => callback(this.value, disposer));
  };
}

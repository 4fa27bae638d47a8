/// <reference lib="dom" preserve="true" />

import { LitElement } from "lit";
import { Subscribing } from "../element/mixins/subscribing/mixin.ts";

export { subscribe } from "../element/mixins/subscribing/decorator.ts";
export type { Subscribable } from "../element/mixins/subscribing/source.ts";

/** A `LitElement` whose `subscribe` method feeds a property from an observable. */
export class RxLitElement extends /* @__PURE__ */ Subscribing(LitElement) {}

import { LitElement } from "lit";
import { BehaviorSubject, type Observable, of } from "rxjs";
import {
  Component,
  DestroyMixin,
  defineablePropertiesMixin,
  defineProperties,
  functionElement,
  Morphable,
  ReactiveElement,
  Subscribing,
  stylesheet,
  subscribe,
  Templated,
  template,
} from "tagwright/element";
import { RxLitElement } from "tagwright/lit";

class Base extends defineablePropertiesMixin(LitElement) {}
export class Chained extends Base.defineProperties({
  isOpen: { initialValue: true, type: Boolean, reflect: true },
  label: { initialValue: null as string | null, hasChanged: (value: string, old: string) => value !== old },
}).defineProperties({ size: { type: Number }, mode: { initialValue: "a" as "a" | "b" } }) {
  override connectedCallback(): void {
    super.connectedCallback();
    this.isOpen = false;
    this.label = "text";
    this.size?.toFixed();
    // @ts-expect-error: not one of the modes
    this.mode = "c";
    // @ts-expect-error: not defined
    this.missing;
  }
}

export class Counter extends Morphable(defineProperties(Component, { count: { initialValue: 0 } })) {
  static override properties = { other: {} };
  protected override render() {
    return ["p", this.count.toFixed()];
  }
}
customElements.define("x-counter", Counter);
Morphable(LitElement);
// @ts-expect-error: it does not reflect
Morphable(ReactiveElement);
// @ts-expect-error: not reactive
defineProperties(HTMLElement, {});
// @ts-expect-error: not a boolean
defineProperties(Component, { count: { reflect: "yes" } });

customElements.define(
  "x-function",
  functionElement(
    function (life) {
      life.on("connect", () => this.attachShadow({ mode: "open" }));
      life.on("attribute", ({ name }) => name satisfies "open");
      life.once("attribute:open", ({ newValue }) => newValue?.length);
      // @ts-expect-error: not observed
      life.on("attribute:other", () => {});
      // @ts-expect-error: it is previousValue
      life.on("attribute:open", ({ oldValue }) => oldValue);
    },
    ["open"],
  ),
);

export class Item extends Templated(HTMLLIElement, {
  attributes: ["state"],
  template: template`<b id="name"></b>`,
  stylesheets: [stylesheet`b {}`],
}) {
  static override get observedAttributes() {
    return [...Item.reflectedAttributes, "other"];
  }
  override get template() {
    return ["b", { id: "name" }, this.value];
  }
  override get styles() {
    return "b {}";
  }
  connectedCallback(): void {
    this.render({ reflect: false });
    this.$.name.textContent = String(this.state);
    // @ts-expect-error: not listed
    this.other;
  }
}
new (Templated())().render();
// @ts-expect-error: not an element class
Templated(Map);

declare const numbers: Observable<number>;
declare const store: { subscribe(run: (value: number) => void): () => void };
declare const observed: { subscribe(observer: { next(value: number): void }): { unsubscribe(): void } };
declare const mixed: Observable<number | string>;

export class Fed extends RxLitElement {
  @subscribe(numbers) count = 0;
  @subscribe(numbers) accessor wide: number | undefined;
  @subscribe(store) protected guarded?: number;
  // @ts-expect-error: numbers are not text
  @subscribe(numbers) text = "";
  // @ts-expect-error: not every value fits
  @subscribe(mixed) narrow = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    this.subscribe("count", numbers);
    this.subscribe("wide", new BehaviorSubject(1));
    this.subscribe("count", of(1));
    this.subscribe("count", store);
    this.subscribe("count", observed);
    // @ts-expect-error: no such property
    this.subscribe("missing", numbers);
    // @ts-expect-error: numbers are not text
    this.subscribe("text", numbers);
    // @ts-expect-error: not every value fits
    this.subscribe("count", mixed);
    // @ts-expect-error: not an observable
    this.subscribe("count", 1);
  }
}

// As `experimentalDecorators` calls it.
subscribe(numbers)(Fed.prototype, "count");
subscribe(numbers)(Fed.prototype, "guarded");
// @ts-expect-error: numbers are not text
subscribe(numbers)(Fed.prototype, "text");

export class Plain {
  // @ts-expect-error: not a reactive element
  @subscribe(numbers) count = 0;
}

export class Player extends DestroyMixin(Subscribing(ReactiveElement)) {
  time = 0;
  override destroyCallback(): void {
    super.destroyCallback();
    this.subscribe("time", numbers);
    this.addController({ hostDestroyed() {} });
    // @ts-expect-error: read only
    this.destroyed = false;
  }
}

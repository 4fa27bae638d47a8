import { LitElement } from "lit";
import type { BehaviorSubject } from "rxjs";
import customAttributes, { type CustomAttribute, CustomAttributeRegistry } from "tagwright/attribute";
import { Bindable, bind, getWcBindableDeclaration, isWcBindable, type WcBindableDeclaration } from "tagwright/bindable";
import { ContextConsumer, ContextProvider, ContextRoot, type ContextType, createContext } from "tagwright/context";
import { Component, type PropertyValues, ReactiveElement } from "tagwright/element";
import { createWcBindable, type WcBindableBinder, wcBindable } from "tagwright/rxjs";

class Tint implements CustomAttribute<HTMLElement> {
  declare ownerElement: HTMLElement;
  declare name: string;
  declare value: string;
  changedCallback(_old: string, color: string): void {
    this.ownerElement.style.color = color;
  }
}
customAttributes.define("x-tint", Tint);
customAttributes.define("x-empty", class {});
customAttributes.define(
  "x-other",
  class {
    count = 0;
  },
);
customAttributes.get(document.body, "x-tint")?.value satisfies string | undefined;
customAttributes.get<Tint>(document.body, "x-tint") satisfies Tint | undefined;
new CustomAttributeRegistry(document.body.attachShadow({ mode: "open" }));
// @ts-expect-error: a registry needs a root.
new CustomAttributeRegistry();
// @ts-expect-error: an instance is not a class.
customAttributes.define("x-tint", new Tint());
class Numeric {
  value = 0;
}
// @ts-expect-error: a value is a string.
customAttributes.define("x-numeric", Numeric);

class Counter extends Bindable(Component) {
  static override properties = { count: { type: Number } };
  static override wcBindable = { ...super.wcBindable, commands: [{ name: "reset" }] };
  count = 0;
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}
class LitCounter extends Bindable(LitElement) {}
Counter.wcBindable satisfies WcBindableDeclaration;
new LitCounter() satisfies LitElement;
// @ts-expect-error: the base has to be reactive.
Bindable(HTMLElement);

({
  protocol: "wc-bindable",
  version: 1,
  properties: [{ name: "value", event: "input", getter: (event: InputEvent) => event.data }],
}) satisfies WcBindableDeclaration;
bind(new Counter(), (name) => name.length, { syncOn: ["define", "connect"] }) satisfies () => void;
// @ts-expect-error: there is no such mode.
bind(new Counter(), () => {}, { syncOn: "soon" });
// @ts-expect-error: there may be no declaration.
getWcBindableDeclaration(null).properties;
declare const target: unknown;
if (isWcBindable(target)) target.constructor.wcBindable.properties[0].event satisfies string;

const binder: WcBindableBinder<{ value: string; checked: boolean }> = createWcBindable({ value: "", checked: false });
binder.subjects.value satisfies BehaviorSubject<string>;
binder.subjects.other satisfies BehaviorSubject<unknown>;
createWcBindable({ count: 0 }).subjects.count.getValue() satisfies number;
createWcBindable<{ count: number }>().bind(new Counter());
wcBindable(new Counter(), (name) => name.length)();
// @ts-expect-error: the subject holds strings.
binder.subjects.value.next(1);
// @ts-expect-error: the initial value has the wrong type.
createWcBindable<{ count: number }>({ count: "0" });

const theme = createContext<"dark" | "light">("theme");
"dark" satisfies ContextType<typeof theme>;
class Themed extends ReactiveElement {
  provider = new ContextProvider(this, { context: theme, initialValue: "dark" });
  consumer = new ContextConsumer(this, { context: theme, subscribe: true });
}
new Themed().consumer.value satisfies "dark" | "light" | undefined;
new ContextProvider(document.body, { context: theme });
new ContextRoot().attach(document.body);
// @ts-expect-error: the context has no such value.
new Themed().provider.setValue("blue");
// @ts-expect-error: a consumer's host has to be reactive.
new ContextConsumer(document.body, { context: theme });

import { Task } from "@lit/task";
import type { ReactiveController as LitController, ReactiveControllerHost as LitHost } from "lit";
import {
  Component,
  type PropertyValues,
  type ReactiveController,
  ReactiveElement,
  stylesheet,
} from "tagwright/element";

export class Plain extends ReactiveElement {
  static override properties = { label: { type: String }, disabled: { type: Boolean } };
  label = "Click me";
  task = new Task(this, { task: async ([label]) => label.length, args: () => [this.label] as const });

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.textContent = [...changed.keys()].map((name) => name.toUpperCase()).join();
  }
}

export class Fancy extends Plain {
  static override properties = { ...Plain.properties, variant: { type: String } };
}

export class Counter extends Component {
  static override properties = {
    count: { type: Number, reflect: true, hasChanged: (value: number, old: number) => value > old },
    tags: { converter: { toAttribute: (tags: string[]) => tags.join() } },
  };
  static override styles = [stylesheet`p { color: red }`];
  count = 0;

  override willUpdate(changed: PropertyValues<this>): void {
    const old: number | undefined = changed.get("count");
    this.title = `${old}`;
    // @ts-expect-error It has no such property.
    changed.has("cuont");
  }

  override render() {
    return ["button", { "@click": () => this.count++ }, this.count];
  }
}

export const host: LitHost = new Counter();
export const controller: ReactiveController = {} as LitController;

// @ts-expect-error Styles are sheets, not text.
export class Unstyled extends Component {
  static override styles = "p { color: red }";
}

export class Broken extends Component {
  // @ts-expect-error An object is not markup.
  override render() {
    return { tag: "p" };
  }
}

import { dispatch } from "../../dom/index.ts";
import { Component } from "../../element/index.ts";

/** Another page to show. */
export interface Opened {
  readonly name: string;
  readonly content: string | File;
}

/** What the parts tell the application, by event type. */
export interface Messages {
  "page-load": Document;
  "page-open": Opened;
  "element-pick": Element;
  "locator-try": string;
}

export type Message<Type extends keyof Messages> = CustomEvent<Messages[Type]>;

/** A part of the inspector. They share one style sheet and refer to each other's ids, so they render in light DOM. */
export class Part extends Component {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected tell<Type extends keyof Messages>(type: Type, detail: Messages[Type]): void {
    dispatch(this, type, detail);
  }
}

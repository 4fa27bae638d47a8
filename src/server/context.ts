// Tells which render the running code belongs to, through any number of awaits and timers.
import { AsyncLocalStorage } from "node:async_hooks";
import type { Element } from "../html/element.ts";
import type { Node } from "../html/node.ts";
import type { Render } from "./render/render.ts";
import type { WindowDocument } from "./window/document.ts";

export interface Context {
  readonly render: Render;
  /** The custom element whose callback started this work, for an error to name. */
  readonly tag: string | null;
}

const storage = new AsyncLocalStorage<Context>();

export function currentContext(): Context | undefined {
  return storage.getStore();
}

export function runIn<Result>(context: Context | undefined, work: () => Result): Result {
  return context === storage.getStore() ? work() : storage.run(context as Context, work);
}

/** A library that kept the `document` of its import makes nodes there, which are the running render's all the same. */
export function renderOf(node: Node): Render | undefined {
  return (node.$$origin.document as WindowDocument).$$render ?? storage.getStore()?.render;
}

/** The context for a custom element's own code. */
export function contextOf(element: Element): Context | undefined {
  const render = renderOf(element);
  return render && { render, tag: element.$$extras?.is ?? element.$$name.localName };
}

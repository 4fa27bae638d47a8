import { describeValue } from "../../html/errors.ts";
import { finishChange } from "../../html/hooks.ts";
import { unlinkChildren } from "../../html/links.ts";
import { insert, remove } from "../../html/mutation.ts";
import { childrenOf } from "../../html/walk.ts";
import { runIn } from "../context.ts";
import { REGISTER_FIRST } from "../custom-elements/registry.ts";
import type { WindowHooks } from "../hooks.ts";
import { load } from "../window/constructors.ts";
import type { WindowDocument } from "../window/document.ts";
import { furnish, hooksOfWindow, type ServerWindow } from "../window/window.ts";
import { Render } from "./render.ts";
import { serializeForBrowsers } from "./serialize.ts";
import { settle, windDown } from "./settle.ts";
import { catchUncaught } from "./uncaught.ts";

export interface RenderOptions {
  /** How many milliseconds components have to settle. Default: 5,000. */
  timeout?: number;
  /** The window from `createWindow` whose components to use. Default: the one that `register` made. */
  window?: ServerWindow;
}

function isWholePage(html: string): boolean {
  const beforeMarkup = /\s+|<!--.*?-->|<\?[^>]*>/sy;
  let start = 0;
  while (beforeMarkup.test(html)) start = beforeMarkup.lastIndex;
  return /^<(!doctype|html|head|body)[\s/>]/i.test(html.slice(start, start + "<!doctype ".length));
}

function hooksFor(window: object | undefined): WindowHooks {
  const hooks = hooksOfWindow(window ?? globalThis);
  if (hooks) return hooks;
  if (window !== undefined) throw new TypeError("options.window must be a window from createWindow.");
  // Lit puts a stand-in there, in which its components would lie unrendered.
  if ("customElements" in globalThis)
    throw new Error(`Components were defined without the server DOM. ${REGISTER_FIRST}`);
  return furnish({});
}

function fill(document: WindowDocument, html: string, isPage: boolean): void {
  load(document, isPage ? html.replace(/^\ufeff/, "") : "<!doctype html>", true);
  if (isPage) return;
  // As a <template>'s content, so that a lone table row stays one.
  insert(document.$$parseFragment(html, document.createElement("template"), true), document.body, null);
  finishChange();
}

/** Disconnects every element, and leaves nothing for a timer that a component forgot to hold on to. */
function close(render: Render): void {
  const { document, elements } = render;
  // One at a time and in order, so that a component still finds the page, and whatever it added at the end of the body.
  for (const child of childrenOf(document.body ?? document)) remove(child);
  unlinkChildren(document);
  load(document, "<!doctype html>", false);
  if (render.error) {
    // One that starts a new update from each would otherwise keep the process busy for ever.
    for (const element of elements) {
      if ("requestUpdate" in element)
        Object.defineProperty(element, "requestUpdate", { value() {}, configurable: true });
    }
  }
  document.$$hooks.documents.delete(document);
  elements.clear();
}

async function renderIn(render: Render, html: string, timeout: number): Promise<string> {
  const { document } = render;
  const isPage = isWholePage(html);
  const stopCatching = catchUncaught();
  let result = "";
  try {
    fill(document, html, isPage);
    await settle(render, timeout);
    if (!render.error) result = serializeForBrowsers(isPage ? document : document.body);
  } finally {
    close(render);
    // Any error that is on its way comes before the render is over.
    await windDown(render);
    render.isOver = true;
    stopCatching();
  }
  if (render.error) throw render.error;
  return result;
}

/**
 * Renders every registered custom element in some HTML, and writes its shadow roots as `<template shadowrootmode>`, with
 * their styles. A fragment stays a fragment. It rejects, naming the tag, if a component throws or never settles.
 */
export async function renderToString(html: string, { timeout = 5000, window }: RenderOptions = {}): Promise<string> {
  if (typeof html !== "string")
    throw new TypeError(`renderToString needs HTML as a string, but got ${describeValue(html)}.`);
  if (!(typeof timeout === "number" && timeout >= 0))
    throw new RangeError("options.timeout is a number of milliseconds, 0 or more.");
  const render = new Render(hooksFor(window).openDocument());
  render.document.$$render = render;
  return runIn({ render, tag: null }, () => renderIn(render, html, timeout));
}

// https://html.spec.whatwg.org/multipage/custom-elements.html#custom-element-reactions
import type { Element } from "../../html/element.ts";
import type { Node } from "../../html/node.ts";
import { rootOf } from "../../html/walk.ts";
import { contextOf, renderOf, runIn } from "../context.ts";
import { knownOf, liveOf } from "../live.ts";
import { type CallbackName, type Definition, makeCurrent } from "./definition.ts";

/** The elements with reactions from the DOM call that is under way. */
let waiting: Element[] = [];

function enqueue(element: Element, reaction: () => void): void {
  const live = liveOf(element);
  live.reactions ??= [];
  live.reactions.push(reaction);
  waiting.push(element);
}

export function enqueueCallback(element: Element, name: CallbackName, ...values: unknown[]): void {
  const callback = knownOf(element)?.definition?.callbacks[name];
  if (callback) enqueue(element, () => callback.apply(element, values));
}

export function enqueueConnection(element: Element): void {
  renderOf(element)?.connected(element);
  enqueueCallback(element, "connectedCallback");
}

export function enqueueUpgrade(element: Element, definition: Definition): void {
  enqueue(element, () => upgrade(element, definition));
}

export function isConnected(node: Node): boolean {
  return rootOf(node, true) === node.$$origin.document;
}

/** https://html.spec.whatwg.org/multipage/custom-elements.html#concept-upgrade-an-element */
function upgrade(element: Element, definition: Definition): void {
  const live = liveOf(element);
  if (live.definition !== null) return;
  live.definition = definition;
  live.isDefined = false;
  for (const { localName, value, namespaceURI } of element.$$attributeList) {
    if (!definition.observedAttributes.has(localName)) continue;
    enqueueCallback(element, "attributeChangedCallback", localName, null, value, namespaceURI);
  }
  if (isConnected(element)) enqueueConnection(element);
  // Those wait for the constructor, whatever DOM calls that makes. The caller goes on to them.
  waiting = [];

  makeCurrent(definition);
  definition.upgrading.push(element);
  try {
    if (new definition.Class() !== element)
      throw new TypeError(`The constructor of <${definition.name}> returned another object.`);
    live.isDefined = true;
  } catch (error) {
    live.reactions = null;
    throw error;
  } finally {
    definition.upgrading.pop();
  }
  definition.hooks.upgraded(element);
}

function react(element: Element): void {
  const live = liveOf(element);
  for (let reaction = live.reactions?.shift(); reaction; reaction = live.reactions?.shift()) {
    try {
      reaction();
    } catch (error) {
      live.definition?.hooks.reportError(error, element);
    }
  }
}

/** Calls what is waiting. A DOM call that a callback makes has a queue of its own. */
export function runReactions(): void {
  while (waiting.length > 0) {
    const elements = waiting;
    waiting = [];
    for (const element of elements) {
      if (knownOf(element)?.reactions?.length) runIn(contextOf(element), () => react(element));
    }
  }
}

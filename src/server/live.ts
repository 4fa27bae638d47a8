import type { LiveState } from "../css/tree.ts";
import type { Element } from "../html/element.ts";
import { extrasOf } from "../html/extras.ts";
import type { Node } from "../html/node.ts";
import type { Definition } from "./custom-elements/definition.ts";
import type { Registration } from "./observers.ts";

/** What a window knows of a node. It is made on first use, and the selector engine reads part of it. */
export class Live implements LiveState {
  isDefined: boolean | undefined = undefined;
  /** Set from the start of an upgrade, and kept if that fails, so that it is not tried again. */
  definition: Definition | null = null;
  /** A custom element's callbacks that are yet to be called. */
  reactions: (() => void)[] | null = null;
  observers: Registration[] | null = null;
  /** For a shadow root: its first slot of each name, as of the last change. */
  slots: Map<string, Element> | null = null;
  /** For a slot: the nodes that `assign` gave it. */
  assigned: Node[] | null = null;
  /** For a `<style>` whose sheet has been asked for: what the cascade reads. */
  css: (() => string | undefined) | null = null;

  value: string | null = null;
  isOn: boolean | null = null;
  /** Whether `isOn` was set on this very element, after which its attribute no longer counts. */
  isDirty = false;
  isIndeterminate = false;
  isBlank = false;
  customError = "";
  isPopoverOpen = false;
  isModal = false;
  states: Set<string> | null = null;
  /** What its `ElementInternals` says, by attribute name: "role", "aria-label" and so on. */
  aria: Map<string, string> | null = null;
  /** Whatever else few elements have, by the name of the member that it serves. */
  kept: Map<string, unknown> | null = null;

  get isFormAssociated(): boolean {
    return this.isDefined === true && this.definition?.isFormAssociated === true;
  }
}

export function liveOf(node: Node): Live {
  const extras = extrasOf(node);
  extras.live ??= new Live();
  return extras.live as Live;
}

/** For reading: most nodes have none. */
export function knownOf(node: Node): Live | null {
  return (node.$$extras?.live as Live | null | undefined) ?? null;
}

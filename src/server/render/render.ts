import type { Element } from "../../html/element.ts";
import { isOurNode } from "../../html/errors.ts";
import type { Node } from "../../html/node.ts";
import { parentOrHost } from "../../html/walk.ts";
import { currentContext } from "../context.ts";
import { knownOf } from "../live.ts";
import type { WindowDocument } from "../window/document.ts";

/** The custom element that a node is, or else is inside. */
function tagAround(node: Node): string | null {
  let at: Node | null = node;
  while (at !== null && !knownOf(at)?.definition) at = parentOrHost(at);
  return at && (knownOf(at)?.definition?.name ?? null);
}

function textOf(error: unknown): string {
  try {
    return error instanceof Error ? error.message : String(error);
  } catch {
    return "a value that has no text";
  }
}

/** Something that a render waits for. */
export interface Task {
  readonly tag: string | null;
  readonly promise: unknown;
}

/** The state of one call of `renderToString`. */
export class Render {
  readonly document: WindowDocument;
  /** Every custom element that has been connected. */
  readonly elements: Set<Element> = new Set();
  /** Those that `pending-task` events have announced, and that nothing waits for yet. */
  readonly tasks: Task[] = [];
  /** How many nodes have been inserted, which tells whether anything is still happening. */
  insertions = 0;
  isOver = false;
  error: Error | null = null;
  /** Ends the wait that is under way. */
  interrupt: (() => void) | null = null;

  constructor(document: WindowDocument) {
    this.document = document;
  }

  changed(): void {
    this.insertions++;
  }

  connected(element: Element): void {
    if (!this.isOver) this.elements.add(element);
  }

  /** https://github.com/webcomponents-cg/community-protocols/blob/main/proposals/pending-task.md */
  announced(
    event: Event & { complete?: unknown; detail?: { complete?: unknown; promise?: unknown } },
    target: Node,
  ): void {
    const promise = event.complete ?? event.detail?.complete ?? event.detail?.promise;
    if (this.isOver || promise === undefined) return;
    const tag = tagAround(target);
    this.tasks.push({ tag, promise: Promise.resolve(promise).catch((error) => this.failAs(tag, error)) });
  }

  /** Returns whether the error is this render's to answer for. One that comes after a success is not. */
  fail(error: unknown, source?: object): boolean {
    return this.failAs((isOurNode(source) && tagAround(source)) || (currentContext()?.tag ?? null), error);
  }

  failAs(tag: string | null, error: unknown): boolean {
    if (!this.isOver)
      this.end(new Error(`${tag ? `<${tag}>` : "A component"} failed to render: ${textOf(error)}`, { cause: error }));
    return this.error !== null;
  }

  end(error: Error): void {
    this.error ??= error;
    this.interrupt?.();
  }
}

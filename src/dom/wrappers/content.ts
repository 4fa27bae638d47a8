import { describe } from "../describe.ts";
import { isNode } from "../kinds.ts";

/** The key under which an entity keeps the content that it stands for. */
export const CONTENT: unique symbol = /* @__PURE__ */ Symbol("content");

interface Entity {
  readonly [CONTENT]: DOMContent;
}

/** An object that can be used as content, and has the members of `Api`. */
export type JelEntity<Api = void> = Entity & (Api extends object ? Api : unknown);

/** Text, a node, a wrapper or other entity, or arrays of those to any depth. Booleans and nothing are skipped. */
export type DOMContent = string | number | boolean | null | undefined | Node | Entity | readonly DOMContent[];

export function isEntity(value: unknown): value is Entity {
  return Object(value) === value && CONTENT in (value as object);
}

/** Makes a component: an object that stands for `content` wherever content is taken, with the members of `api`. */
export function createEntity(content: DOMContent): JelEntity;
export function createEntity<Api extends object>(content: DOMContent, api: Api): JelEntity<Api>;
export function createEntity(content: DOMContent, api: object = {}): JelEntity {
  if (Object(api) !== api) {
    throw new TypeError(`createEntity needs an object of members after the content, but got ${describe(api)}.`);
  }
  // Inheriting keeps getters and setters live, and lets several entities share one `api`.
  return Object.create(api, { [CONTENT]: { value: content } });
}

/** The nodes and texts in `content`, in order. It keeps its own stack, so that no depth overflows the engine's. */
export function flattenContent(content: unknown): (Node | string)[] {
  const flat: (Node | string)[] = [];
  const stack: { owner?: object; items: readonly unknown[]; index: number }[] = [{ items: [content], index: 0 }];
  const open = new Set<unknown>();
  while (stack.length > 0) {
    const frame = stack[stack.length - 1];
    if (frame.index >= frame.items.length) {
      open.delete(stack.pop()?.owner);
      continue;
    }
    const item = frame.items[frame.index++];
    if (Array.isArray(item) || isEntity(item)) {
      if (open.has(item)) throw new TypeError("This content contains itself. Remove the array that refers back to it.");
      open.add(item);
      stack.push({ owner: item, items: isEntity(item) ? [item[CONTENT]] : item, index: 0 });
    } else if (isNode(item)) flat.push(item);
    else if (typeof item === "string" || typeof item === "number" || typeof item === "bigint") flat.push(String(item));
    else if (item !== null && item !== undefined && typeof item !== "boolean") {
      throw new TypeError(
        `Content must be text, a number, a node, an entity or an array of those, but got ${describe(item)}. ` +
          "Convert it with String() or Array.from(); a descriptor can only be the whole argument, as in $.p({ content }).",
      );
    }
  }
  return flat;
}

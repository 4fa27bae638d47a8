import type { DomElement } from "../css/dom.ts";
import { checkNode } from "./elements.ts";
import { Inspector } from "./inspector.ts";
import { computeDescription } from "./name.ts";

export { outline } from "./outline.ts";
export { get, getAll, type Queries, query, queryAll, screen, within } from "./queries.ts";

function inspectorFor(element: DomElement): Inspector {
  checkNode(element, "An element");
  return new Inspector(element);
}

/** An element's WAI-ARIA role, `"generic"`, `"none"`, or `null` where ARIA has no role for it. */
export function getRole(element: DomElement): string | null {
  return inspectorFor(element).roleOf(element);
}

/** An element's accessible name, with its white space collapsed. */
export function getName(element: DomElement): string {
  return inspectorFor(element).nameOf(element);
}

/** An element's accessible description. */
export function getDescription(element: DomElement): string {
  return computeDescription(element, inspectorFor(element));
}

import type { Element } from "../../html/element.ts";

export function styleOf(_element: Element): object {
  return {};
}

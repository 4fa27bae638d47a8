// The global `CSS`. https://drafts.csswg.org/cssom/#namespacedef-css
import { isSupported } from "../../css/cascade/conditions.ts";
import { cssIdentifier } from "../../css/escape.ts";
import { Block } from "./block.ts";
import { propertyNamed } from "./properties.ts";

function supports(first: string, value?: string): boolean {
  if (value !== undefined) {
    const property = propertyNamed(String(first));
    return property !== undefined && new Block().set(property, String(value), false);
  }
  const condition = String(first).trim();
  // A lone declaration can be judged more closely than `@supports` does it.
  const [, name, given] = /^([-\w]+)\s*:(.*)$/s.exec(condition.replace(/^\(([^()]*)\)$/, "$1").trim()) ?? [];
  return name ? supports(name, given.replace(/!\s*important$/i, "")) : isSupported(condition);
}

export const CSS = {
  escape: (name: string): string => cssIdentifier(String(name).replaceAll("\0", "\ufffd")),
  supports,
  /** Inert: computed values are not resolved. */
  registerProperty(): void {},
};

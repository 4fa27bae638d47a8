// What a stored selector says of the element itself, which may hold when the whole no longer does.
import type { SimpleSelector } from "../css/ast.ts";
import type { DomElement } from "../css/dom.ts";
import { cssAttribute, cssIdentifier } from "../css/escape.ts";
import { parseSelector } from "../css/grammar.ts";
import { attributeOf } from "./members.ts";

/** What may follow a page's name in its address. */
const AFTER_PAGE_NAME = /^(?:\/(?:index|default))?(?:\.\w{2,5})?\/?(?:[?#;]|$)/;

function subjectOf(selector: string): SimpleSelector[] {
  const list = parseSelector(selector);
  return list.length === 1 ? list[0][list[0].length - 1].parts : [];
}

function written(part: SimpleSelector): string {
  if (part.kind === "id") return `#${cssIdentifier(part.name)}`;
  if (part.kind === "class") return `.${cssIdentifier(part.name)}`;
  if (part.kind !== "attribute" || part.operator === null || part.ignoreCase) return "";
  // A plain path may have gained a host or a query.
  const isPath = part.name === "href" && /^\/[^/?#][^?#]*$/.test(part.value);
  return isPath
    ? cssAttribute("href", part.value.replace(/\/$/, ""), "*=")
    : cssAttribute(part.name, part.value, part.operator);
}

/** The ids, classes and attributes of a selector's subject, for an element that has left its container or changed its tag. */
export function loosened(selector: string): string | null {
  const loose = subjectOf(selector).map(written).join("");
  return loose === "" || loose === selector ? null : loose;
}

/**
 * Narrows the matches of `[href*="/shop/tea"]` to the links to that very page, or failing those to ones with that word.
 * A link to `/shop/team` is never meant, nor is the host `tea.com` by `//tea.co`.
 */
export function keepSamePage(found: readonly DomElement[], selector: string): readonly DomElement[] {
  const part = subjectOf(selector).find((each) => each.kind === "attribute" && each.name === "href");
  if (part?.kind !== "attribute" || part.operator !== "*=" || /[?#;]|\/$/.test(part.value)) return found;
  const name = part.value.toLowerCase();
  const followedBy = (pattern: RegExp): DomElement[] =>
    found.filter((link) => {
      const address = attributeOf(link, "href")?.toLowerCase() ?? "";
      return address
        .split(name)
        .slice(1)
        .some((rest) => pattern.test(rest));
    });
  if (name.startsWith("//")) return followedBy(/^(?:[/:?#]|$)/);
  const same = followedBy(AFTER_PAGE_NAME);
  return same.length > 0 ? same : followedBy(/^[^\w-]/);
}

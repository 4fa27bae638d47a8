// What `suggestSelector` runs inside a page. The build bundles it into `suggesterSource`.
import type { DomElement } from "../../css/dom.ts";
import { type SuggestedSelector, type SuggestOptions, suggestionsFor } from "../../selector/generate/suggest.ts";

export function suggest(element: DomElement, options: SuggestOptions): SuggestedSelector[] {
  return [...suggestionsFor(element, options)];
}

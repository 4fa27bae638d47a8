import { SELECTOR_LIMITS } from "./grammar.ts";

const MAX_CACHED_SELECTORS = 1_000;

/** Compiles each selector once. The cache is bounded in entries and in total length, and drops its oldest first. */
export function cached<Compiled>(compile: (selector: string) => Compiled): (selector: string) => Compiled {
  const cache = new Map<string, Compiled>();
  let cachedLength = 0;
  return (given) => {
    const known = cache.get(given);
    if (known !== undefined) return known;
    // A real copy: a selector that was cut from a page, as a link's `#target` is, would keep that page alive here.
    const selector = structuredClone(given);
    const compiled = compile(selector);
    cache.set(selector, compiled);
    cachedLength += selector.length;
    for (const oldest of cache.keys()) {
      if (cache.size <= MAX_CACHED_SELECTORS && cachedLength <= SELECTOR_LIMITS.length) break;
      cache.delete(oldest);
      cachedLength -= oldest.length;
    }
    return compiled;
  };
}

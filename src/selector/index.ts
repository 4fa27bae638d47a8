export { type ElementMethods, extendElements } from "./extend-elements.ts";
export { getLocators } from "./generate/locators.ts";
export { getSelector, getSelectors } from "./generate/selectors.ts";
export { type SuggestedSelector, type SuggestOptions, suggestSelector } from "./generate/suggest.ts";
export { locate, locateAll } from "./locate.ts";
export { relocate } from "./relocate.ts";

import { engineSource } from "./drivers/engine-source.js";

/**
 * The role engine, for `selectors.register("tagwright", selectorScript)`. Any name but `role` will do: Playwright
 * keeps that one for itself.
 */
export const selectorScript: { readonly content: string } = { content: `${engineSource}.playwright` };

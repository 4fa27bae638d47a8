import { CSSStyleSheet } from "./sheet.ts";

/** By their global names. */
export const STYLE_GLOBALS: Readonly<Record<string, unknown>> = { CSSStyleSheet };

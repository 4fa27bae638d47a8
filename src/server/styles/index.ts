import { getComputedStyle } from "./computed.ts";
import { CSS } from "./css.ts";
import { CSSStyleDeclaration } from "./declaration.ts";
import { CSSGroupingRule, CSSImportRule, CSSMediaRule, CSSRule, CSSRuleList, CSSStyleRule } from "./rules.ts";
import { CSSStyleSheet, MediaList } from "./sheet.ts";

/** By their global names. */
export const STYLE_GLOBALS: Readonly<Record<string, unknown>> = {
  ...{ CSS, getComputedStyle, CSSStyleDeclaration, CSSStyleSheet, MediaList },
  ...{ CSSRule, CSSRuleList, CSSGroupingRule, CSSImportRule, CSSMediaRule, CSSStyleRule },
};

/** The end tags of the elements whose content a parser reads as text. */
const END_TAG = "/(?:script|style|noscript|noembed|noframes|iframe|textarea|title|xmp)";

const UNSAFE_IN_STYLE = /* @__PURE__ */ new RegExp(`<(?=${END_TAG})`, "gi");
const UNSAFE_IN_SCRIPT = /* @__PURE__ */ new RegExp(`<(?=!--|script|${END_TAG})`, "gi");

/**
 * Text for a `<script>` or a `<style>`, where character references mean nothing. A `<` that could end the element, or
 * one around it, becomes that language's own escape, which reads the same inside a string.
 * https://html.spec.whatwg.org/multipage/scripting.html#restrictions-for-contents-of-script-elements
 */
export function escapeRawText(text: string, tag: "script" | "style"): string {
  return tag === "style" ? text.replace(UNSAFE_IN_STYLE, "\\3c ") : text.replace(UNSAFE_IN_SCRIPT, "\\u003c");
}

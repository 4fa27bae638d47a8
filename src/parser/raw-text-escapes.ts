/**
 * Text for a `<script>` or a `<style>`, where character references mean nothing. A `<` that could end the element, or
 * one around it, becomes that language's own escape, which reads the same inside a string.
 * https://html.spec.whatwg.org/multipage/scripting.html#restrictions-for-contents-of-script-elements
 */
export function escapeRawText(text: string, tag: "script" | "style"): string {
  return tag === "style"
    ? text.replace(/<(?=\/[a-z])/gi, "\\3c ")
    : text.replace(
        /<(?=!--|script|\/(?:script|noscript|noembed|noframes|iframe|style|textarea|title|xmp))/gi,
        "\\u003c",
      );
}

import { Char, endsTagName, hasWordAt } from "./chars.ts";

function isEndTagAt(source: string, lessThan: number, name: string, endsName = endsTagName): boolean {
  const nameEnd = lessThan + 2 + name.length;
  return (
    nameEnd < source.length &&
    source.charCodeAt(lessThan + 1) === Char.Slash &&
    hasWordAt(source, lessThan + 2, name) &&
    endsName(source.charCodeAt(nameEnd))
  );
}

/** Where the text of `<style>`, `<title>` and their like ends: at the end tag of `name`, or with the source. */
export function findRawTextEnd(source: string, start: number, name: string, endsName = endsTagName): number {
  for (let index = source.indexOf("<", start); index !== -1; index = source.indexOf("<", index + 1)) {
    if (isEndTagAt(source, index, name, endsName)) return index;
  }
  return source.length;
}

const ESCAPED_SCRIPT_MARK = /-->|<\/?script[\t\n\f\r />]/gi;

/**
 * Passes over the part of a script that `<!--` opens, in which a `<script>` hides the next `</script>`. Returns the
 * offset of the `-->` or the end tag that closes it.
 *
 * https://html.spec.whatwg.org/multipage/parsing.html#script-data-escaped-state
 */
function findEscapeEnd(source: string, dashes: number): number {
  let doubleEscaped = false;
  ESCAPED_SCRIPT_MARK.lastIndex = dashes;
  for (let mark = ESCAPED_SCRIPT_MARK.exec(source); mark !== null; mark = ESCAPED_SCRIPT_MARK.exec(source)) {
    const isEndTag = mark[0][1] === "/";
    if (mark[0] === "-->" || (isEndTag && !doubleEscaped)) return mark.index;
    doubleEscaped = !isEndTag;
  }
  return source.length;
}

/** Like `findRawTextEnd`, for a script. */
export function findScriptEnd(source: string, start: number, name: string): number {
  let index = source.indexOf("<", start);
  while (index !== -1 && index + 1 < source.length) {
    if (isEndTagAt(source, index, name)) return index;
    const escapes = source.charCodeAt(index + 1) === Char.Bang && source.startsWith("--", index + 2);
    index = source.indexOf("<", escapes ? findEscapeEnd(source, index + 2) : index + 1);
  }
  return source.length;
}

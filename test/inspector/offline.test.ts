import { expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";
import { offlineSource } from "../../src/inspector/offline.ts";

const offline = (html: string): string => offlineSource(parseDocument(html));

test.each([
  ["a closed shadow root", "<p><template shadowrootmode=closed>", "</template>"],
  ["a table, which moves it", "<table><tr><td><iframe></iframe></td>", "</table>"],
  ["a <selectedcontent>, which drops it", "<select><button><selectedcontent>", "</button><option>Tea</select>"],
  ["an option, which is copied", "<select><button><selectedcontent></button><option>", "</select>"],
])("a frame in %s is emptied, once", (_, before, after) => {
  expect(offline(`${before}<iframe src=a></iframe>${after}`)).toBe(`${before}<iframe src=""  src=a></iframe>${after}`);
});

test("other links, and what only looks like a frame, stay as written", () => {
  const html = "<link rel=icon href=a><!-- <iframe src=a> --><textarea><iframe src=a></textarea>";
  expect(offline(html)).toBe(html);
});

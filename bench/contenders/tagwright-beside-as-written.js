// `tagwright/html` in a process that uses `tagwright/node-html-parser` too. The two share a tokenizer and a selector
// engine, whose optimised code must stay fast after meeting both trees.
import * as asWritten from "./tagwright-as-written.js";

export { parse, readAll, scrape } from "./tagwright.js";

export function betweenTurns(html, tally) {
  const root = asWritten.parse(html);
  asWritten.scrapeBySelector(root, tally);
  asWritten.readAll(root, tally);
  root.querySelector("div > p.note, li:nth-child(2) a")?.closest("body [id]");
}

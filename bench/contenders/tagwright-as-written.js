export { parse } from "tagwright/node-html-parser";
export { readAll, scrape, scrapeBySelector } from "../calls/node-html-parser.js";

export { parse } from "node-html-parser";
export { readAll, scrape, scrapeBySelector } from "../calls/node-html-parser.js";

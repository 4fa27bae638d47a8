export { html } from "./html.js";
export { locators } from "./locators.js";
export { nodeHtmlParser } from "./node-html-parser.js";
export { selectors } from "./selectors.js";
export { sheets } from "./sheets.js";

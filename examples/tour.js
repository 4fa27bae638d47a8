// `npm start`: the whole toolkit, on the to-do application.
import { parseDocument } from "tagwright/html";
import { get, getName, outline, queryAll } from "tagwright/role";
import { getLocators } from "tagwright/selector";
import { renderPage } from "./todo/page.js";

const step = (title, text) => console.log(`${title}\n${text.replace(/^/gm, "  ")}\n`);

const html = await renderPage();
const roots = html.split("<template shadowrootmode").length - 1;
step(
  "1. Render the web components of examples/todo in Node",
  `${html.length} characters of HTML, with ${roots} shadow roots and their styles`,
);

const page = parseDocument(html);
step("2. Parse that as a browser does, and read it as a screen reader does", outline(get(page, "list")));

const query = "checkbox[checked=false]";
step(`3. Query it by role: ${query}`, queryAll(page, query).map(getName).join(", "));

step(
  "4. Suggest locators that last, for the Add button",
  getLocators(get(page, 'button[name="Add"]')).slice(0, 3).join("\n"),
);

console.log(
  "Click elements and try locators:  npm start -- inspect [file]\nEvery command:                    npm start -- --help",
);

import { afterAll, expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";
import { roleNamed } from "../../src/role/aria.ts";
import { outline } from "../../src/role/index.ts";
import { Inspector } from "../../src/role/inspector.ts";
import { openChromium } from "../support/chromium.js";
import { collapseSpace, listElements } from "../support/role-elements.js";
import { askChromium } from "../support/role-oracle.js";
import { openStaticTab } from "../support/role-page.js";
import { CASES } from "./cases.js";

const tab = await openStaticTab();
afterAll(tab.close);

/** The corners in which we differ, which the manual lists: ours, then Chromium's. */
const KNOWN = {
  "each element with a title": ["<summary> title / "],
  "each element inside a link": ["<a> link a c / link a Details c", "<a> link abc / link ac"],
  "each titled element inside a link": [
    "<a> link a b c / link a Details c",
    "<a> link a b c / link a c",
    "<summary> b / ",
  ],
  selects: ["<option>  / option h"],
  svg: ["<a>  / link d"],
  "generated content": ["<h1> heading 1x 23 / heading 1x 2 3", "<h1> heading 123 / heading 12 3"],
  lists: ["<li> l / "],
  landmarks: ["<section>  / region"],
  "children of widgets": ["<video>  / Unable to play media."],
};

function inWords(role, name, element) {
  const meaningful = /^(generic|none)$/.test(role ?? "none") ? "" : role;
  return meaningful === "row" || element.localName === "html" ? "" : `${meaningful} ${collapseSpace(name)}`.trim();
}

test.each(Object.entries(CASES))("%s: roles, names and hiding are Chromium's", async (title, markup) => {
  const html = `<!doctype html><body>${markup}`;
  await tab.load(html);
  const answers = await askChromium(tab);
  const document = parseDocument(html);
  const inspector = new Inspector(document);
  const differences = listElements(document).flatMap((element, index) => {
    const { role, name } = answers[index];
    if (role.startsWith("Layout") || element.localName === "tbody") return [];
    const theirs = inWords(role === "SvgRoot" ? "graphics-document" : roleNamed(role), name, element);
    const ours = inspector.isHidden(element)
      ? ""
      : inWords(inspector.roleOf(element), inspector.nameOf(element), element);
    return ours === theirs ? [] : [`<${element.localName}> ${ours} / ${theirs}`];
  });
  expect(differences).toEqual(KNOWN[title] ?? []);
});

test("an outline is what Playwright's ariaSnapshot gives", async () => {
  const html = `<!doctype html><style>.new::after{content:" (new)"}</style><header><nav aria-label=Main><ul><li><a href="/?a=1#b">Home</a>
    <li><a href=# class=new aria-current=page>Shop</a><li><a href="">It's: "here"</a></ul></nav></header><main><h1>Tea &amp; <em>cake</em></h1>
    <p>yes</p><p>12</p><p>- a # b</p><div>one</div><div>two<br>three</div><article><header>By us</header><img src=x alt=Pot><hr></article>
    <form aria-label=Order><label>Name <input value=Ann placeholder=You></label><textarea placeholder=Note>Hot</textarea>
    <select aria-label=Size><option>S<option selected>L</select><input type=radio checked disabled title=Now><input type=submit>
    <button aria-pressed=mixed aria-expanded=true>More</button><input type=number value=2 aria-label=Cups></form>
    <table><caption>Prices</caption><tr><th>Tea<th>Cake<tr><td>2<td><a href=/c>3</a></table><details open><summary>Why</summary>Because</details>
    <blockquote><p>Fine <strong>tea</strong></blockquote><iframe></iframe><p aria-hidden=true>no</p></main><footer>©</footer>`;
  const { page, close } = await openChromium();
  try {
    await page.setContent(html);
    expect(outline(parseDocument(html))).toBe(await page.locator("body").ariaSnapshot());
  } finally {
    await close();
  }
});

import { basename } from "node:path";
import { afterAll, expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";
import { openChromium } from "../support/chromium.js";
import { pagePaths, readPage } from "../support/pages.js";

const chromium = await openChromium();
afterAll(chromium.close);
await chromium.page.setContent("<!doctype html>");

async function bothTexts(html) {
  const { body } = parseDocument("<!doctype html>", { scripting: true });
  body.setHTMLUnsafe(html);
  const theirs = await chromium.page.evaluate((markup) => {
    document.body.setHTMLUnsafe(markup);
    return document.body.innerText;
  }, html);
  return [body.innerText, theirs];
}

test.each([
  "  a \n\t b <b> c </b> d&nbsp; ",
  "<div>a</div>b<p>c</p><p></p><div><div>d</div></div>",
  "a <br> b<br><br><div>c<br></div>d",
  "<h1>a</h1><ul><li>b<li>c<ol><li>d</ol></ul><dl><dt>e<dd>f</dl><hr>g",
  "a<script type=x>b</script><style>c{}</style><template>d</template><noscript>e</noscript><title>f</title>g",
  "x<pre>\n a\n  <b>b </b>\n</pre> c",
  "<table><caption>t<thead><tr><th> a <th>b<tbody><tr><td><td>c<td hidden>d<tr><td><p>e</table>f",
  "a <img> b <input> c <input type=hidden> d <button> e </button> f <textarea>g</textarea>",
  "<select>x<option>a<optgroup label=l><option> b  c </select>",
  'a<p hidden>b</p><p style="color: red; DISPLAY: none !important">c</p><span style="display:block">d</span>e',
  '<div style="display: inline">a</div> <div hidden style="display: inline">b</div>',
  "<details><summary>a</summary>b<p>c</details><details open><summary>d</summary>e</details>",
  "<dialog>a</dialog><dialog open>b</dialog><div popover>c</div><video>d</video><ruby>e<rp>(</rp><rt>f</rt></ruby>",
  "a<svg><title>b</title>c<text>d</text></svg>e",
  '<div style="white-space: pre"> a  <b>b\n</b><span style="white-space:normal">c   d</span></div><p style="white-space:pre-line">e  f \n g',
  'a <span style="visibility:hidden">b <i style="visibility:visible">c</i></span> d',
  '<div style="display:flex"><span>a</span><span>b</span></div>c<span style="position:absolute">d</span>e<i style="float:left">f</i>',
  "<div><template shadowrootmode=open>in<slot name=a></slot></template>unslotted<b slot=a>s</b></div>",
  "<math><semantics><mn>1</mn><annotation>tex</annotation></semantics></math>",
  "<details><summary>a</summary><summary>b</summary>c</details>",
  '<div style="display:none!important;display:block">a</div><div style="display:/*c*/none">b</div>c',
])("innerText is Chromium's for %j", async (html) => {
  const [ours, theirs] = await bothTexts(html);
  expect(ours).toBe(theirs);
});

test("innerText is Chromium's on real pages without their styles", async () => {
  for (const path of pagePaths.filter((_, index) => index % 10 === 0)) {
    const { body } = parseDocument(readPage(path), { scripting: true });
    for (const element of body.querySelectorAll("script, style, link, meta, base, iframe, object, embed"))
      element.remove();
    for (const element of body.querySelectorAll("*")) {
      for (const name of element.getAttributeNames()) {
        if (/^(on.*|style|src|align|background)$/.test(name)) element.removeAttribute(name);
      }
    }
    const [ours, theirs] = await bothTexts(body.innerHTML);
    expect(ours, basename(path)).toBe(theirs);
  }
});

test("an element that is asked for its text gives it even if it is hidden", () => {
  const document = parseDocument("<title> a  b</title><div hidden> c <p>d</p><script> e  </script></div>");
  const texts = ["title", "div", "p", "script"].map((name) => document.querySelector(name).innerText);
  expect(texts).toEqual([" a  b", "c\n\nd", "d", " e  "]);
});

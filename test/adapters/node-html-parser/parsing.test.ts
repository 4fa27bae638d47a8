import { expect, test } from "vitest";
import { pagePaths, readPage } from "../../support/pages.js";
import { randomHtml } from "../../support/random-html.js";
import { OPTION_VALUES, randomOptions } from "./support/documents.ts";
import { expectAgreement, lines, type Options, ours, outcome, seeds, theirs, words } from "./support/faces.ts";
import { describerFor, observe } from "./support/observe.ts";

const INPUTS = [
  ...lines(`
    <?xml version="1.0"?><rss xmlns:dc="u"><item><dc:creator>A</dc:creator><link>/x</link><Empty/></item></rss>
    <svg viewBox="0 0 1 1"><linearGradient id="g"/><path d="M0 0"/><title>T &amp; t</title><foreignObject><p>x</svg>
    <template #row="{ item }"><Row v-if="a > b" :key="item.id" @click.stop="go('x')" v-slot:[name]/>{{ a < b }}</template>
    <li *ngFor="let x of xs" [(ngModel)]="x.y" (click)="f($event)" #ref>@if (a) {<app-x [a.b]="1"/>}</li>
    <Menu.Item onClick={() => go(1)} {...props} style={{ a: 1 }}><>x</></Menu.Item>
    <% if (a < b) { %><a href="<%= url %>" <?php echo $x ?>>{% raw %}</a><% } %><td {{#if a}}class="b"{{/if}}>c</td>
    a<![CDATA[<b>&amp;]]>c<![CDATA[]]><![CDATA[<i>never ends</i>
    <!DOCTYPE html PUBLIC "-//W3C//DTD" "x.dtd"><!ELEMENT a (b)><html><head></head><body>x</body></html>
    <button _="on click toggle .a" _x=1 __proto__=2 constructor=3>b</button>
    <a b='"' c="'" d=e"f g="h"i j = k l=/m/ ="n" o=>p</a><a href=/dir/>q</a><img src=r/><a s="t>u">v</a><a w="x>y</a>
    <DIV Class=a CLASS=b ID=c><Br>x<BR><Li>a<Li>b<LI>c<li>d</div><P>a<p>b
    <html><body><div id=x><span>hi</div></body></html>
    <div><div><b>a<b>c<svg><g><template><i>d
    <div><div><span>a</div>b</div>c</span>
    <table>t<tr><td>a<th>b<tr><td><table><td>c</table><tfoot><tr></table><dl><dt>a<dd>b</dl><ruby>a<rt>b<rp>c</ruby>
    <select><optgroup><option>a<option>b<optgroup><option>c</select><h1>a<h2>b</h1><section><p>a</section><a><p>b</a>
    <a href=1>a<b><a href=2>b</a></b></a><a>c<A>d
    <pre><code>a &lt; b</code></pre><script>"</b>&amp;"</SCRIPT ><style></style/><textarea><b></textarea><noscript><img></noscript>
    <!--a--><!----><!--><!---><!--b--!><!-- c -- d --><!--never ends--
    <plaintext></plaintext><b>
    <script>never ends<b>
    < a> <1> </ a> <a/b> <a"> <é> <aé·> <a{b}> a<b
    &amp &notit; &#x80; &#0; &nbsp;<a title="&ampx &amp= &notin; &not">&am</x>p;</a>`),
  "",
  " \r\n",
  '<p\ntitle="a\r\nb"\tid\n=\nc\n>\r\n x \n</p\n><br\n/><pre>\n\nx</pre>',
  "<p\u00a0id=a>b</p><p\u2003class=c>d</p><p\vid=e\u00a0>f</p><b\u1680>\ufeff</b>",
];

const OPTION_SETS: Options[] = [
  {},
  { closeAllByClosing: false, parseNoneClosedTags: false },
  ...Object.entries(OPTION_VALUES).flatMap(([name, values]) => values.map((value) => ({ [name]: value }))),
];

function expectSameParse(html: string, options: Options): void {
  expectAgreement(JSON.stringify([html, options]), ({ parse, valid }) => [
    observe(parse(html, options), html.length),
    valid(html, options),
  ]);
}

test.each(INPUTS)("%j gives node-html-parser's tree and validity under every option", (html) => {
  for (const options of OPTION_SETS) expectSameParse(html, options);
});

test("tag soup gives the same tree and validity under random options", () => {
  const LEAK = "</documentfragmentcontainer";
  for (const [, random] of seeds(2000)) {
    const html = randomHtml(random);
    const options = randomOptions(random);
    const printed = theirs.parse(html, options).toString();
    if (!printed.includes(LEAK)) expectSameParse(html, options);
    // An input that ends inside a tag is a listed difference. Up to that tag the two still agree.
    else
      expect(
        ours
          .parse(html, options)
          .toString()
          .startsWith(printed.slice(0, printed.indexOf(LEAK)).trimEnd()),
        html,
      ).toBe(true);
  }
});

test("the 258 real pages give the same trees, ranges, markup, text, attributes and matches", () => {
  const properties = words("rawTagName range parentNode attributes id");
  const selectors = ["a[href^=http]", "ul > li:first-child a", "div.content p, #header *", "h2 + p", "li:has(> a img)"];
  for (const path of pagePaths) {
    const html = readPage(path);
    expectAgreement(path, ({ parse }) => {
      const root = parse(html, { comment: true });
      const describe = describerFor(root);
      const matches = selectors.map((selector) => describe(root.querySelectorAll(selector)));
      return [matches, observe(root, html.length, properties), root.toString(), root.text, root.structuredText];
    });
  }
});

test("a Buffer is read as UTF-8, and what is not text is refused", () => {
  for (const input of [Buffer.from("<p>é</p>"), undefined, null, 5, {}]) {
    expectAgreement(String(input), ({ parse }) => outcome(() => parse(input as string).toString()));
  }
});

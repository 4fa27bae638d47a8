import { randomHtml } from "../../test/support/random-html.js";
import { mutate, some, words } from "./mutate.js";

const MARKS =
  words(`< > </ /> <! <!-- --> --!> -- - <? ?> <![CDATA[ ]]> ] = " ' / & &# &#x ; &amp &lt; &not &#0; &#x110000;
  &#xa &#9 &#x9f; &nGt; <script> </script> <script </script </title> </textarea> </style> <!doctype public system a 1`);

const ELEMENTS =
  words(`a abbr address applet area article aside audio b base basefont bdi bgsound big blockquote body br
  button canvas caption center code col colgroup command datalist dd details dialog dir div dl dt em embed fieldset
  figcaption figure font footer form frame frameset h1 h3 h6 head header hgroup hr html i iframe image img input isindex
  keygen label legend li link listing main marquee math menu menuitem meta nav nobr noembed noframes noscript object ol
  optgroup option output p param picture pre rb rp rt rtc ruby s script search section select selectedcontent slot small
  source span strike strong style sub summary sup svg table tbody td template textarea tfoot th thead title tr track tt u
  ul var video wbr xmp x-y a:b mi mo mn ms mtext foreignobject desc fedropshadow lineargradient textpath altglyph`);

const ATTRIBUTES =
  words(`id=a class="a" is=x-y type=HIDDEN size=2 face selected disabled multiple xml:lang=en xml:base=a
  xmlns:xlink=x xlink:title=t attributename=a preserveaspectratio encoding=application/xhtml+xml form=a for=a
  shadowrootmode=closed shadowrootmode=open shadowrootserializable shadowrootclonable a="&nbsp;&quot;'"`);

/** What a tag usually holds, so that a tree reaches the inner insertion modes before it goes wrong. */
const CHILDREN = {
  html: "head body frameset",
  head: "title meta style script noscript template base",
  noscript: "link style p noframes",
  frameset: "frame frameset noframes",
  table: "caption colgroup tbody thead tr form template",
  colgroup: "col template",
  tbody: "tr",
  thead: "tr",
  tr: "td th",
  select: "option optgroup button hr selectedcontent",
  optgroup: "option legend",
  button: "selectedcontent b",
  ul: "li",
  dl: "dt dd",
  ruby: "rb rt rp rtc",
  template: "tr td col div template",
  svg: "g foreignObject desc title script style a clipPath",
  math: "mi mtext annotation-xml",
  "annotation-xml": "svg div",
  mi: "mglyph b",
};
const PARENTS = [...Object.keys(CHILDREN), ...words("a b p nobr div form")];

function element(random, name, depth) {
  const attributes = random.chance(0.25) ? some(random, 2, () => ` ${random.pick(ATTRIBUTES)}`) : "";
  const child = () => {
    if (depth === 0 || random.chance(0.2))
      return random.chance(0.7) ? random.pick(["x", " ", "\n"]) : randomHtml(random, 2);
    const names = name in CHILDREN && random.chance(0.8) ? words(CHILDREN[name]) : random.pick([PARENTS, ELEMENTS]);
    return element(random, random.pick(names), depth - 1);
  };
  return `<${name}${attributes}>${some(random, 2, child)}${random.chance(0.75) ? `</${name}>` : ""}`;
}

function tree(random) {
  return some(random, 2, () => element(random, random.pick(PARENTS), 1 + random.below(4)));
}

/** A few tags out of all that there are, met again and again. */
function soup(random) {
  const names = Array.from({ length: 2 + random.below(6) }, () => random.pick(random.pick([PARENTS, ELEMENTS])));
  return some(random, 24, () =>
    random.chance(0.15) ? random.pick("x \n\0") : `<${random.pick(["", "", "/"])}${random.pick(names)}>`,
  );
}

/** The tokenizer's marks, in one of its states. */
function marks(random) {
  const state = random.pick(
    words("<p> <p <script> <script><!-- <title> <textarea> <style> <svg> <pre> <!-- <?a <table>"),
  );
  return state + some(random, 12, () => (random.chance(0.15) ? " " : random.pick(MARKS)));
}

/** Each leaves the tree builder in a mode, or with something pending, that the next few tokens then meet. */
const STATES =
  words(`<p><b></p> <div><a><i></div> <a><div> <b><p> <nobr> <table> <table><tr> <table><td> <table><caption>
  <table><colgroup> <template> <template><tr></tr> <template><col> </template> </table> </body> </html> <head></head>
  <noscript> <frameset> </frameset> <svg> <svg><desc> <math><mi> <form> </form> <select> <select><selectedcontent>
  <select><option>a</option> <pre> <ruby><rb> <li> <object> <button> <div><template/shadowrootmode=open>`);
const TOKENS = [
  " ",
  " x",
  "\n",
  "\0",
  ...words("x &#32; <!----> <?a> </a> </b> </p> </br> <option> <option/selected>"),
];

function states(random) {
  const token = () =>
    random.chance(0.6) ? random.pick(TOKENS) : `<${random.pick(["", "/"])}${anyElementName(random)}>`;
  return some(random, 2, () => some(random, 3, () => random.pick(STATES)) + some(random, 3, token));
}

/** The list of formatting elements shows its rules only after many tags of few names. */
function misnested(random) {
  const names = [
    random.pick(["a", "b", "nobr"]),
    "b",
    "i",
    random.pick(words("p div table td object select svg form")),
  ];
  const start = () => `<${random.pick(names)}${random.pick(["", "", "", " is=x-y", " a=1"])}>`;
  return some(random, 24, () => (random.chance(0.55) ? start() : `</${random.pick(names)}>${random.pick(["", "x"])}`));
}

const IDS = ["", "html", "about:legacy-compat", "-//W3C//DTD HTML 4.01 Frameset//EN", "-//IETF//DTD HTML 2.0//"];

function doctype(random) {
  const ids = some(random, 2, () => ` "${random.pick(IDS)}"`);
  return `<!DOCTYPE html${random.pick(["", ` PUBLIC${ids}`, ` SYSTEM${ids}`])}><p><table>`;
}

/** Markup that starts about where nesting stops. */
function deep(random) {
  return `<${random.pick(["div", "span"])}>`.repeat(505 + random.below(10)) + random.pick([soup, tree])(random);
}

const KINDS = [randomHtml, randomHtml, tree, tree, states, states, states, soup, misnested, marks, marks, doctype];

export function generateHtml(random) {
  if (random.chance(0.001)) return deep(random);
  const html = random.pick(KINDS)(random);
  return random.chance(0.4) ? mutate(random, html, MARKS) : html;
}

export function anyElementName(random) {
  return random.pick(ELEMENTS);
}

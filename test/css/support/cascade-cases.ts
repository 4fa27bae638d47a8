import { seededRandom } from "../../support/random.js";

const BODY = `<div id=x class="a"><span class="b md:c" data-open=yes><i class=c>1</i></span><b class="c d">2</b></div>`;

function sheets(...texts: string[]): string[] {
  return texts.map((text) => `<style>${text}</style>${BODY}`);
}

/** A page with one element for each item, hidden by the rule made from that item. */
function each(items: string[], rule: (item: string, selector: string) => string): string[] {
  const styles = items.map((item, index) => `<style>${rule(item, `.n${index}`)}</style>`);
  return [
    styles.join("") + items.map((item, index) => `<a class='n${index} ${item.replaceAll("'", "")}'></a>`).join(""),
  ];
}

function list(text: string): string[] {
  return text.split(/\s*[;\n]\s*/);
}

const DISPLAYS = list(`none; NONE; block; inline-block; flex; inline-flex; -webkit-flex; -webkit-inline-flex; grid
  inline-grid; -webkit-box; -webkit-inline-box; -moz-box; -ms-flexbox; table; inline-table; table-row; table-cell
  table-header-group; list-item; contents; flow-root; inline flex; block flow; inline flow-root; inline flow
  none\\9; none block; block block; inline block; block none; run-in; hidden; ; inherit; initial; unset; revert; none !ie; none ! IMPORTANT`);

const MEDIA = list(`screen; print; all; not print; not screen; only screen; tv, screen; SCREEN AND (MIN-WIDTH:1px)
  (min-width:1280px); (min-width:1281px); (max-width:1279.98px); (max-width:80em); (min-width:80.1rem); (width:1280px)
  (width>=48rem); (width < 1280px); (600px <= width <= 1280px); (1300px > width > 1280px); (height > 700px)
  not all and (min-width:640px); not all and (min-width:1536px); not (width>=40rem); (width<1px) or (hover)
  ((width>1px) and (not (pointer:coarse))); (min-width:0); (min-width:0\\0); screen\\9; (orientation:portrait)
  (orientation:landscape); (hover:hover); (hover:none); (any-pointer:fine); (prefers-color-scheme:dark)
  (prefers-color-scheme:light); (prefers-reduced-motion); (prefers-reduced-motion:no-preference); (forced-colors:active)
  (min-resolution:2dppx); (min-resolution:96dpi); (-webkit-min-device-pixel-ratio:0); (-webkit-min-device-pixel-ratio:1.5)
  (min--moz-device-pixel-ratio:0); (-ms-high-contrast:none); not (unknown); (unknown) or (color); (min-aspect-ratio:16/9)
  (max-aspect-ratio:4/3); (max-device-width:480px); screen and(min-width:1px); screen and; (color) and (hover) or (color)
  (max-width:calc(1280px - 1px)); (min-width:calc(48em + 1px)); (scripting:none); print and (orientation:landscape)
  (constructor); (__proto__); not (constructor:1)`);

const SUPPORTS = list(`(display:grid); (display:-ms-grid); not (display:grid); (display:nonsense); (--a:b); (gap:1px)
  (position:sticky) or (position:-webkit-sticky); (-moz-appearance:none); (-webkit-touch-callout:none); selector(:has(a))
  not selector(:focus-visible); (color:red) and (not (-ms-ime-align:auto)); display:grid; (nonsense); nonsense(a)
  (constructor:a) and (display:nonsense); (__proto__:a) or (display:grid)
  (((-webkit-hyphens:none)) and (not (margin-trim:inline))) or ((-moz-orient:inline) and (not (color:rgb(from red r g b))))`);

const ELEMENTS =
  `a address article aside audio blockquote br button canvas center datalist dd dialog dir div dl dt embed
  fieldset figcaption figure footer form h1 h6 header hgroup hr iframe img input label legend li link main map marquee
  menu meta meter nav noembed noframes noscript ol optgroup option output p param picture pre progress q rp ruby search
  section select slot summary template textarea ul video wbr xmp x-y`.split(/\s+/);

/** Pages for any DOM, by the claim that they test. */
export const CASES: Record<string, string[]> = {
  "elements have Chromium's default styles": [
    `<div style="text-transform:uppercase">${ELEMENTS.map((name) => `<${name}></${name}>`).join("")}</div>`,
    `<table><caption></caption><colgroup><col><thead><tr><th><tbody><form></form><tr hidden><td><tfoot></table>
    <p hidden></p><p hidden=until-found></p><embed hidden><p hidden style="display:flex"></p><dialog open></dialog>
    <p hidden style="display:revert"></p><p popover></p><input type=HIDDEN style="display:block!important">
    <audio controls></audio><ruby>a<rt>b</rt></ruby><img align=left><div inert><p></p></div>`,
    `<svg hidden><g display=none><text>a</text></g><g visibility=hidden><a visibility=visible></a><path/></g><title></title>
    <g display=none style="display:inline"/></svg><math><semantics><mn>1</mn><annotation>x</annotation></semantics></math>`,
  ],
  "values are read as Chromium reads them, and invalid ones are dropped": [
    ...each(DISPLAYS, (value, selector) => `${selector}{display:table-caption;display:${value}}`),
    ...sheets(
      ".a{*display:none;_display:none} .b{DISPLAY : none} i{display/**/:/**/none/**/} b{visibility:none;displays:none}",
      ".a{counter-reset:a 0 B 2;counter-increment:a 3;counter-set:c -1} b{counter-reset:a 3;counter-reset:1}",
      ".a{display:flex;visibility:hidden;text-transform:uppercase} b{all:initial} span{all:inherit} i{all:unset;all:none}",
    ),
  ],
  "floats, positioning and flex or grid parents make blocks": [
    ...each(DISPLAYS, (value, selector) => `${selector}{float:left;display:${value}}`),
    ...sheets(".a{display:grid} .b{display:contents} .a::before{content:''}", "b{position:fixed} i{position:sticky}"),
  ],
  "generated content is found": sheets(
    `.a:before{content:"a;}"} .a::AFTER{content:'\\f101' counter(n) / "alt";display:block} b::before{content:normal}`,
    `.a>::before{content:url(a;b.png)} i::after{content:"x";content:nonsense} :after{visibility:hidden}`,
    `.a,b:before{content:open-quote;display:table} .a::first-line,i{display:block} b::marker{display:none}`,
  ),
  "importance, specificity and order pick the winner": [
    ...sheets(
      "#x{display:flex} div.a.a{display:none} b{display:none!important} .c{display:block}",
      ":where(#x) b{display:none} b{display:flex} :is(#x,p) i{display:none} .a .b .c{display:flex}",
      "b:not(#y){display:none} .a .c.d{display:flex} div:has(.b){display:grid} .a{display:none}",
      `.md\\:c{display:none} [data-open="yes"] i{display:block} [ID]{display:grid}`,
    ),
    `<style>a{display:none!important} #b{display:none}</style><a style="display:block"></a>
    <a style="display:block!important"></a><b id=b style="color:red;display:flex;display:x"></b>`,
  ],
  "media queries are judged for a 1280×720 screen": [
    ...each(MEDIA, (query, selector) => `@media ${query}{${selector}{display:none}}`),
    `<style media=print>b{display:none}</style><style media="screen">i{display:none}</style>
    <style type="text/less">span{display:none}</style><style type="TEXT/CSS">.a{display:flex}</style>${BODY}`,
  ],
  "feature queries are judged as in Chromium": each(
    SUPPORTS,
    (test, selector) => `@supports ${test}{${selector}{display:none}}`,
  ),
  "layers are ordered by first mention, and importance reverses them": sheets(
    "@layer p,q; @layer q{b{display:flex}} @layer p{#x b{display:none}} i{display:block} @layer{#x i{display:none}}",
    "@layer p{b{display:flex!important}} @layer q{b{display:none!important}} b{display:grid!important}",
    "@layer p{b{display:flex} @layer r{b.c{display:none}}} @layer q{i{display:flex}} @layer p.s{i,b{display:grid}}",
    "@layer p{b{display:flex}} b{display:none} .d{display:revert-layer} @layer{i.c{display:none}} @layer{i{display:grid}}",
  ),
  "nested rules apply": sheets(
    ".a{.b{display:none} > b{display:flex} &:not(p){display:grid} i:first-child{display:block} visibility:hidden}",
    ".c{.b &{display:none} &.d{@media (width>1px){display:flex} @media print{display:none}} &::before{content:'&'}}",
    "#y,.a{b{display:none}} .a .c.d{display:flex} .b{+ &{display:none} & + b{visibility:hidden}}",
  ),
  "scoped rules apply between their root and their limit": sheets(
    "@scope(.a) to (.b){.c{display:none} :scope{display:flex}} @scope(.b){i{display:grid} b{visibility:hidden}}",
  ),
  "variables are substituted": sheets(
    ":root{--d:none} .b{display:var(--d)} b{--d:flex;display:var(--d)} i{display:var(--no,var(--no,grid))}",
    ".a{--p:var(--q);--q:var(--p);display:var(--p,flex)} b{display:block;display:var(--no)} i{--v:x;display:var(--v)}",
    `.a{--t:"a";--o:{a;b}} b::before{--u:var(--t) "b";content:var(--u)} i::after{content:"var(--t)"}`,
    `@property --t{syntax:"*";inherits:false;initial-value:"b"} .a{--t:"a"} .a::before,b::after{content:var(--t)}`,
    ".a{--on: ;--off:initial} b{--v:var(--on) none;display:var(--v,flex)} i{--v:var(--off) none;display:var(--v,flex)}",
  ),
  "the selectors that CSS frameworks write apply": [
    String.raw`<style>@layer theme,base,utilities; @layer theme{:root,:host{--gone:none}}
    @layer base{*,::after,::before,::backdrop,::file-selector-button{--content:""} button,::file-selector-button{display:flex}
    [hidden]:where(:not([hidden="until-found"])){display:none!important} input::-webkit-inner-spin-button,u{display:none}}
    @layer utilities{.hidden{display:var(--gone)} .md\:flex{@media (width>=48rem){display:flex}} .w-1\/2{float:left}
    .\[\&\>i\]\:hidden{&>i{display:none}} .\!block{display:block!important}
    .data-\[state\=closed\]\:hidden{&[data-state="closed"]{display:none}} .hover\:block{&:hover{display:block}}
    .group-open\:grid{&:is(:where(.group)[open] *){display:grid}} .before\:x{&::before{content:var(--content)}}
    .peer:checked~.peer-checked\:block{display:block} .\*\:hidden{:is(& > *){display:none}}}
    .collapse:not(.show),.menu:focus-visible,.menu:popover-open,.menu:focus-within{display:none}
    .skip:not(:focus):not(:focus-within){position:absolute!important} .menu::placeholder,.menu::-webkit-scrollbar{display:none}
    </style><button></button><u></u><a class="hidden md:flex"></a><a class=hidden></a><a class="w-1/2"></a>
    <a class="[&>i]:hidden"><i></i></a><a class="!block" hidden></a><a class="!block"></a>
    <a class="data-[state=closed]:hidden" data-state=closed></a><a class="hover:block before:x"></a>
    <div class=group open><a class="group-open:grid"></a></div><input class=peer type=checkbox checked>
    <a class="peer-checked:block"></a><a class="*:hidden"><i></i></a><a class=collapse></a><a class="menu skip"></a>`,
  ],
  "malformed sheets are recovered from as in a browser": sheets(
    "<!-- b{display:none} --> i{display:none",
    "/* b{display:none} */ i{color:red;;display:none} /* span{display:none}",
    "b{background:url(a'b);display:none} i{background:url(/*);display:none} span{display:block}",
    `b{content:"a\n;display:none} i{x:(;display:none;)} span{x:[}];display:block}`,
    "@unknown{b{display:none}} @unknown x; i{display:none} @keyframes k{span{display:none}} @font-face{display:none}",
    "p{};b{display:none} i{display:none}} span{display:none} .a{display:flex}",
    "b,{display:none} i,:nonsense{display:none} {display:none} span,p{display:block}",
    "@charset 'x'; @media screen{ b{display:none} @media print{i{display:none}} span{display:block}",
  ),
};

function shadow(css: string, content = "<p class=p part='t u'><i></i></p><slot></slot>"): string {
  return `<template shadowrootmode=open><style>${css}</style>${content}</template>`;
}

export const SHADOW_CASES = [
  `<style>p{display:none} main{visibility:hidden}</style><main><x-a>${shadow("b{display:none} i{display:flex}")}<b></b></x-a></main><i></i>`,
  `<x-a class=on>${shadow(":host{display:block} :host(.on){display:flex} :host(.off) p{display:none} :host(.on) i{display:grid}")}<b></b></x-a>`,
  `<main class=m><x-a>${shadow(":host-context(.m) p{display:none} :host-context(.n){display:none} :host::before{content:'a'}")}</x-a></main>`,
  `<style>x-a{display:grid;visibility:visible!important} .s{display:flex}</style>
  <x-a>${shadow(":host{display:none;visibility:hidden!important} ::slotted(b){display:none} slot[name]::slotted(*){display:table}")}<b></b><b class=s></b><i></i></x-a>`,
  `<style>x-a::part(t){display:flex} ::part(u t)::after{content:"a"} x-b::part(t),::part(v){display:none}</style><x-a>${shadow("p.p{display:none}")}</x-a>`,
  `<style>:root{--d:none}</style><x-a>${shadow(":host{p{display:var(--d)}} slot{text-transform:uppercase}")}<b></b></x-a>`,
];

/** What jsdom's selector engine cannot match. */
export const CASES_BEYOND_JSDOM = [
  `<x-a>${shadow(":host > p{display:flex} :host > i{display:none}")}</x-a>`,
  ...sheets(
    ":nth-child(1 of .c){display:none} b.c{display:flex} i,::-moz-selection{visibility:hidden}",
    "p:nonsense,.a{b{display:none}} span,.1a{display:none}",
    ".\\64 {display:flex}",
  ),
];

export function randomPage(seed: number): string {
  const { below, chance, pick } = seededRandom(seed);
  const some = (most: number, make: () => string, separator = ""): string =>
    Array.from({ length: 1 + below(most) }, make).join(separator);
  const simple = (): string =>
    pick([".a", ".b", ".c", "#x", "[title]", ":first-child", ":not(.a)", ":is(.b,#x)", ":where(.c)"]);
  const compound = (): string => (chance(0.3) ? pick(["div", "span", "*"]) : some(2, simple));
  const selector = (): string => some(2, compound, pick([" ", ">", " + ", "~"]));
  const declaration = (): string =>
    pick([
      `display:${pick(DISPLAYS)}`,
      `display:${pick(["var(--v)", "var(--w,flex)", "revert-layer"])}`,
      `visibility:${pick(["hidden", "visible", "inherit", "initial", "var(--v)"])}`,
      `${pick(["--v", "--w"])}:${pick(["none", "hidden", "grid", "initial", "inherit"])}`,
      pick(["float:left", "position:absolute", "content:'a'", "content:none", "text-transform:uppercase", "color:red"]),
    ]) + (chance(0.15) ? "!important;" : ";");
  const rule = (depth: number): string => {
    if (depth < 2 && chance(0.3)) {
      const prelude = pick(["@layer p", "@layer q", "@layer p.q", "@layer", `@media ${pick(MEDIA)}`]);
      return `${prelude}{${some(3, () => rule(depth + 1))}}`;
    }
    if (chance(0.2)) return `${selector()}::before{${some(3, declaration)}}`;
    const nested = chance(0.2) ? `${pick(["&", "& ", "> ", ""])}${simple()}{${declaration()}}` : "";
    return `${some(2, selector, ",")}{${some(3, declaration)}${nested}}`;
  };
  const element = (depth: number): string => {
    const name = pick(["div", "span"]);
    const extra = pick(["", "", "id=x", "title", "hidden", `style="${declaration()}"`]);
    const children = depth < 3 ? some(3, () => element(depth + 1)) : "";
    return `<${name} class="${some(2, () => pick(["a", "b", "c"]), " ")}" ${extra}>${children}</${name}>`;
  };
  return `<!doctype html><html style="display:block!important"><style>${some(25, () => rule(0))}</style>${element(0)}`;
}

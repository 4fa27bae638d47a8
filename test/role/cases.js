// Markup whose roles, names, descriptions and hiding are compared with Chromium's, element by element.
const PIXEL = "data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==";
const each = (list, markup) => (Array.isArray(list) ? list : list.split(/\s+/)).map(markup).join("");
const link = (content) => `<a href=#>${content}</a>`;

const ROLES = `alert application article banner blockquote caption cell code combobox comment complementary contentinfo
  definition deletion dialog document emphasis feed figure form generic grid group heading img insertion link list listbox
  listitem log main mark marquee math menu menubar menuitem meter navigation none note option paragraph progressbar
  radiogroup region row rowgroup scrollbar search searchbox separator slider spinbutton status strong subscript suggestion
  switch tab table tablist tabpanel term textbox time timer toolbar tooltip tree treeitem doc-toc doc-noteref doc-subtitle
  graphics-object graphics-symbol sectionheader button checkbox gridcell columnheader`;

const TAGS = `abbr address article aside b blockquote cite code dd del details dfn div dl dt em fieldset figcaption figure
  footer form h2 header hgroup ins label legend li main mark menu my-tag nav ol output p pre q s search section span strong
  sub summary time ul canvas object meter progress ruby`;

const INPUT_TYPES = `button checkbox color date email file image number password radio range reset search submit tel text
  time url bogus`;

export const CASES = {
  "each role with text": each(ROLES, (role) => `<div role=${role}>text</div>`),
  "each role with a title": each(ROLES, (role) => `<div role=${role} title=title></div>`),
  "each role inside a link": each(ROLES, (role) => link(`a<span role=${role}>b</span>c`)),
  "each element with a title": each(TAGS, (tag) => `<${tag} title=title>text</${tag}>`),
  "each element with a label": each(TAGS, (tag) => `<${tag} aria-label=label>text</${tag}>`),
  "each element inside a link": each(TAGS, (tag) => link(`a<${tag}>b</${tag}>c`)),
  "each titled element inside a link": each(TAGS, (tag) => link(`a<${tag} title=b></${tag}>c`)),
  "each element that takes focus": each(TAGS, (tag) => `<${tag} tabindex=0>text</${tag}>`),
  "bare inputs": each(INPUT_TYPES, (type) => `<input type=${type}>`),
  "inputs with hints": each(
    INPUT_TYPES,
    (type) => `<input type=${type} placeholder=hint><input type=${type} title=title value=3>`,
  ),
  "labelled inputs": each(INPUT_TYPES, (type) => `<label>label<input type=${type} value=3 title=title></label>`),
  "inputs with suggestions": `<datalist id=d><option>a</datalist>${each(INPUT_TYPES, (type) => `<input type=${type} list=d>`)}`,
  "inputs inside a name": each(
    "button checkbox number password range submit text",
    (type) => `<h1>a<input type=${type} value=3>b<input type=${type} title=t>c</h1>`,
  ),
  "empty values": `<input type=submit value="" title=t><input type=button title=t><input type=image alt="" title=t><input type=image alt="">
    <input type=reset value=" "><input placeholder=a aria-placeholder=b><input aria-placeholder=b><div role=textbox aria-placeholder=b></div>`,
  labels: `<label for=a>one</label><label for=a>two</label><input id=a><label for=b hidden>hidden</label><input id=b title=t>
    <label for=c></label><input id=c title=t placeholder=p><label for=d aria-hidden=true>muted</label><input id=d>
    <label>both<input><input></label><label for=none>other<input></label><label for=e>outer</label><button id=e>inner</button>
    <label for=f aria-label=aria>text</label><input id=f><label for=g>div</label><div id=g role=textbox></div>
    <label for=h style=visibility:hidden>unseen</label><input id=h><label for=i title=tip></label><input id=i>
    <label>pick<select><option>a</select>now</label><label>a<button>b</button>c</label><label for=j></label><button id=j>own</button>`,
  selects: `<select><optgroup label=g><option>a<option label=l>b<option hidden>h</optgroup></select><select multiple><option>a</select>
    <select size=3><option>a</select><select multiple size=1><option>a</select><h1>x<select><option>a<option selected label=l>b</select>y</h1>
    <h1>x<select multiple><option selected>a<option selected>b</select>y</h1><h1>x<textarea>t</textarea>y</h1>`,
  references: `<p id=a>A<b hidden>no</b></p><p id=b hidden>B<i>c</i><script>1</script></p><input id=c value=v aria-labelledby="c a" aria-label=own>
    <button aria-labelledby="a a missing b">x</button><button id=d aria-labelledby="d a">self</button><button aria-labelledby=e>x</button><p id=e></p>
    <button id=f aria-labelledby=g>f</button><button id=g aria-labelledby=f>g</button><nav id=h>nav<table><tr><th>th</table></nav><a href=# aria-labelledby=h></a>
    <button aria-labelledby=i>x</button><span id=i title=tip></span><h2 aria-labelledby=j>k<span id=j>j</span></h2><div id=k>around<button aria-labelledby=k>in</button></div>`,
  descriptions: `<p id=a>A</p><button aria-describedby="a a" aria-description=d title=t>x</button><button aria-description=d title=t>x</button>
    <button title=x>x</button><button aria-describedby=none title=t>x</button><table aria-label=l><caption>c</caption><tr><th>h</table>
    <table summary=s><caption>c</caption><tr><th>h</table><img src=${PIXEL} alt=a title=t><svg role=img><title>t</title><desc>d</desc></svg>
    <svg role=img aria-label=l><title>t</title></svg><details><summary aria-label=l>s</summary></details><input aria-label=l placeholder=p>`,
  images: each(
    `alt alt=a title=t alt/title=t alt/aria-label alt/aria-describedby=x alt/tabindex=0 role=none role=none/alt=a alt/role=img alt=&#32;`,
    (attributes) => {
      const spaced = attributes.replaceAll("/", " ");
      return `<img src=${PIXEL} ${spaced}><img src=missing.png ${spaced}><img ${spaced}>${link(`a<img src=${PIXEL} ${spaced}>b`)}`;
    },
  ),
  "image maps": `<img src=${PIXEL} usemap=#a alt=i><map name=a><area href=# alt=one><area alt=two><area href=# title=three></map>
    <map name=b><area href=# alt=unused></map><img src=${PIXEL} usemap=#c alt=i hidden><map name=c><area href=# alt=hidden></map>`,
  svg: `<svg></svg><svg><path d="M0 0h9v9"/></svg><svg><title>t</title><circle r=5 /></svg><svg aria-label=l><text y=9>text</text></svg>
    <svg><g><title>g</title><rect width=5 height=5><title>r</title></rect></g><a href=#><text y=9>a</text></a><defs><a href=#>d</a></defs></svg>
    <button><svg><title>t</title></svg></button><button><svg><text y=9>text</text></svg>x</button><button><svg><use href=#n /></svg>x</button>
    <button>a<svg aria-hidden=true></svg>b</button><button>a<svg></svg>b</button><svg role=img><a href=#><text y=9>in</text></a></svg>
    <svg><foreignObject width=50 height=50><button>b</button></foreignObject></svg><button><svg><g><title>g</title></g><desc>d</desc></svg></button>`,
  spacing: each(
    `<br> <wbr> <div></div> <span></span> <hr> <span/style=display:inline-block></span> <span/style=display:inline-block>i</span>
    <span/style=float:left>f</span> <span/style=position:absolute>p</span> <span/style=position:absolute></span> <span/style=display:contents>c</span>
    <div/hidden></div> <div/aria-hidden=true>m</div> <span/aria-label=l></span> <span><div>d</div></span> <div/style=visibility:hidden>v</div>
    <span/style=display:flex></span> <!--c--> &nbsp; <iframe></iframe> <button>b</button>`,
    (middle) => `<h1>a${middle.replace(/(\w)\/(\w)/, "$1 $2")}b</h1>`,
  ),
  "generated content": `<style>.a::before{content:"x"}.b::before{content:"x";display:block}.c::after{content:"x";display:inline-block}
    .d::before{content:attr(data-d) "\\41 "}.e::before{content:url(${PIXEL})}.f::before{content:url(${PIXEL})/"alt"}.g::before{content:"x";display:none}
    .h::before{content:counter(n) ".";counter-increment:n}.i::before{content:"x";visibility:hidden}.j::after{content:"x";position:absolute}
    .k::before{content:"";display:block}.l::before{content:"x";text-transform:uppercase}.m::before{content:""/counters(n,"-")}.n{display:flex}.n::before{content:"x"}
    .o::before{content:"x"/""}</style>${each("a b c d e f g h i j k l m n o", (name) => `<h1>1<span class=${name} data-d=d>2</span>3</h1>`)}
    <ul><li role=button>marker</ul><h1><q>a<q>b</q></q></h1><button style=text-transform:uppercase aria-label=low>x</button>`,
  lists: `<ul role=none><li>a</ul><ul role=tablist><li>a</ul><ul role=list><li>a</ul><div><li>a</li></div><ul><div><li>a</div></ul>
    <ul role=none tabindex=0><li>a</ul><div role=list><div><p role=listitem>a</div></div><ul role=menu><li role=listitem>a</ul><ul role=none><li aria-label=l>a</ul>
    <div role=listbox><div role=group><p role=option>a</div></div><div role=tree><p role=treeitem>a</div><div role=list aria-owns=o></div><p id=o role=listitem>a</p>
    <ul role=navigation><li>a</ul><ul role=group><li>a</ul><dl role=list><dt>a<dd>b</dl><ul role=none><li tabindex=0>a</ul>`,
  tables: `<table><tr><th>a<th>b<tr><th>c<td>d<tr><td><th>e<tr><th scope=col>f<td>g<tr><th scope=row>h</table>
    <table role=grid><thead><tr><th>a<tbody><tr><td>b<tfoot><tr><td>c</table><table role=none><caption>c</caption><tr><th>a<td>b</table>
    <table role=list><tr><td>a</table><table><tbody aria-label=l><tr role=none><th>a<td>b</table>${link("x<table><tr><td>a<td>b</table>")}
    ${link("x<table><tr><th>a<td>b</table>")}${link("x<table border=1><tr><td>a<td>b<tr><td>c<td>d</table>")}${link("x<table><caption>c</caption><tr><td>a</table>")}
    <table style=display:block><tr style=display:flex><th>a<td>b</table><table><tr><th><td title=t></table>`,
  landmarks:
    each(
      "main article aside nav section div/role=main div/role=article div/role=region div/role=navigation section/role=none main/role=group blockquote div/role=complementary",
      (around) =>
        `<${around.replace("/", " ")}><header>h</header><footer>f</footer><aside>a</aside></${around.split("/")[0]}>`,
    ) +
    `<form></form><form aria-label=l></form><form role=form></form><section title=""></section><section aria-labelledby=none></section><div role="region group"></div><div role="bogus BUTTON">b</div>`,
  "presentational roles": `<button role=none>a</button><button role=none disabled>b</button><a role=none href=#>c</a><h1 role=none aria-describedby=x>d</h1>
    <h1 role=none aria-hidden=false>e</h1><h1 role=none title=t>f</h1><iframe role=none></iframe><h1 role=none aria-label="">g</h1><h1 role=none aria-disabled=true>h</h1>`,
  "children of widgets":
    each(
      "button checkbox img link menuitem meter option progressbar radio scrollbar separator slider switch tab math textbox",
      (role) => `<div role=${role}><h1>h</h1><a href=#>a</a></div>`,
    ) +
    `<button><h1>h</h1><img src=${PIXEL} alt=i></button><canvas><button>c</button></canvas><object><button>o</button></object><video><button>v</button></video>
    <div contenteditable><a href=#>a</a></div><select><button>b</button><option><img alt=i>a</select>`,
  hiding:
    each(
      `hidden hidden=until-found inert aria-hidden=true aria-hidden=TRUE aria-hidden=false aria-hidden aria-hidden=yes popover style=display:none style=display:contents
    style=visibility:hidden style=visibility:collapse style=content-visibility:hidden style=opacity:0 style=interactivity:inert style=width:0;height:0;overflow:hidden`,
      (attribute) =>
        `<nav ${attribute}><button>a</button><button style=visibility:visible>b</button></nav><h1>x<span ${attribute}>y</span></h1>`,
    ) +
    `<details><summary>s<button>in</button></summary><summary>t</summary><button>b</button></details><details open><button>c</button></details><dialog><button>d</button></dialog>
    <dialog open><button>e</button></dialog><noscript><button>n</button></noscript>${link("a<noscript>n</noscript>")}<h1><details><summary>s</summary>t</details></h1>`,
  "shadow roots": `<p><template shadowrootmode=open><button><slot name=a>fallback</slot><slot name=b>empty</slot></button><div hidden><slot></slot></div></template>
    <b slot=a>given</b><button>hidden</button><button slot=none>left out</button></p><h1><template shadowrootmode=open>in<slot></slot></template>out</h1>
    <label for=i>outer</label><div><template shadowrootmode=open><label for=i>inner</label><input id=i><ul><slot></slot></ul></template><li>a</li></div>
    <article><template shadowrootmode=open><slot></slot></template><header>h</header></article>`,
  ruby: `<h1><ruby>東<rp>(</rp><rt>とう</rt><rp>)</rp></ruby><ruby>京<rt>きょう</rt></ruby>へ</h1>`,
  "capitals at the start of words only": each(
    [
      "<mark>te</mark>apot",
      "item<span><b>s</b></span> left",
      "item<!---->s",
      "a<br>b",
      "<div>a</div>b<div>c</div>",
      "<b>a </b>b",
    ],
    (content) => `<h2 style=text-transform:capitalize>${content}</h2>`,
  ),
  "controls that label themselves": `<span id=l>Lab</span><input id=a aria-labelledby="l a" value=v><input id=b aria-labelledby="l b" value=v aria-label=own>
    <input id=c aria-labelledby="l c" aria-label=own><label>For <input id=h aria-labelledby="l h" value=v></label><input id=i aria-labelledby="l i" placeholder=p><select id=d aria-labelledby="l d"><option>One</select><input type=range id=e aria-labelledby="l e">
    <div role=combobox tabindex=0 id=f aria-labelledby="l f">Two</div><div role=listbox id=g aria-labelledby="l g"><p role=option aria-selected=true>Three</div>`,
  "a title on what takes focus":
    "<div title=Close tabindex=0></div><span title=Open tabindex=-1>x</span><p title=Note tabindex=0>y</p>",
  "a group of options with a legend": "<select><optgroup><legend>Hot</legend><option>Tea</optgroup></select>",
  "the middle of a range": each(
    ["max=1 step=.1", "min=1 max=4", "min=.1 max=.5 step=.1", "step=30"],
    (attributes) => `<h1><input type=range ${attributes}></h1>`,
  ),
  ownership: `<button aria-owns="b a">x</button><span id=a>a</span><span id=b>b</span><h1>y<span id=c>c</span></h1><h2 aria-owns=c>z</h2>
    <h3 id=d aria-owns=e>d</h3><h3 id=e>e</h3><div aria-hidden=true><button id=f>f</button></div><div aria-owns=f></div>`,
};

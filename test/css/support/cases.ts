// Documents and selectors written to reach every rule of the grammar and the matcher.

const words = (text: string) => text.trim().split(/\s+/);
/** Selectors are separated by " ; " or a line break. */
const selectors = (text: string) => text.trim().split(/ ; |\n/);

export const STATES = words(`checked indeterminate default disabled enabled required optional read-only read-write
  placeholder-shown valid invalid in-range out-of-range user-valid user-invalid dir(rtl)`).map((name) => `:${name}`);

const PSEUDO_NAMES = words(`active active-view-transition active-view-transition-type after any any-link autofill
  backdrop before blank buffering checked checkmark closed column contains corner-present cue cue-region current
  decrement default defined details-content dir disabled double-button empty enabled end file-selector-button first
  first-child first-letter first-line first-of-type focus focus-visible focus-within fullscreen future grammar-error
  granted has has-slotted heading highlight horizontal host host-context hover in-range increment indeterminate
  interest-button interest-source interest-target invalid is lang last-child last-of-type left link local-link marker
  matches modal muted no-button not nth-child nth-col only-child only-of-type open optional out-of-range part past paused
  permission-icon picker picker-icon picture-in-picture placeholder placeholder-shown playing popover-open read-only
  read-write required root scope scroll-button scroll-marker scroll-marker-group search-text seeking select-listbox
  selection single-button slotted spelling-error start state target target-after target-before target-current
  target-text target-within unbounded user-invalid user-valid valid vertical view-transition view-transition-group
  view-transition-group-children view-transition-image-pair view-transition-new view-transition-old visited where
  window-inactive xr-overlay constructor __proto__ -moz-focusring -webkit-any -webkit-any-link -webkit-autofill
  -webkit-drag -webkit-full-page-media -webkit-full-screen -webkit-full-screen-ancestor -webkit-input-placeholder
  -webkit-scrollbar -webkit-unheard-of -internal-autofill-selected -internal-list-box`);

export const EVERY_PSEUDO = PSEUDO_NAMES.flatMap((name) => [
  `:${name}`,
  `:${name.toUpperCase()}`,
  `:${name}()`,
  `:${name}(a)`,
  `::${name}`,
  `::${name}(a)`,
]);

const PSEUDO_ELEMENTS = words(`:before ::after ::marker ::selection ::search-text ::cue ::cue(a) ::part(a) ::slotted(a)
  ::column ::scroll-marker ::scroll-marker-group ::scroll-button(up) ::picker(select) ::details-content ::placeholder
  ::file-selector-button ::view-transition ::view-transition-old(a) ::-webkit-scrollbar-thumb ::-webkit-unheard-of`);
const FOLLOWERS = words(`:hover :focus :focus-within :active :checked :disabled :current :horizontal :window-inactive
  :only-child :root :target-current :is(a) :not(:hover) :not(a) :has(a) :lang(a) :state(a) :nth-child(1) .a [a] >a &`);

export const AFTER_PSEUDO_ELEMENTS = PSEUDO_ELEMENTS.flatMap((element) =>
  [...FOLLOWERS, ...PSEUDO_ELEMENTS].map((follower) => element + follower),
);

export const POSITIONS = selectors(String.raw`
1 ; +1 ; -1 ; 0 ; 01 ; odd ; EVEN ; n ; N ; -n ; +n ; 2n ; 0n ; 0n+2 ; 2n+1 ; 2n-1 ; 2n + 1 ; 2n - 1 ; 2n +1 ; 2n -1
2n+ 1 ; 2n- 1 ; -n+3 ; -n-1 ; -n- 1 ; -2n+5 ; +n-1 ; n-0 ;  3  ; \6e ; 2\6e+1 ; n\-1 ; +/**/n ; 2n/**/+/**/1 ; 2/**/n
+ n ; + 1 ; - n ; 2 n ; n+ ; n- ; n+-1 ; n-+1 ; n--1 ; n + +1 ; n 1 ; +-n ; +odd ; 1.0 ; 1.5n ; 1e1 ; n+1.0 ; n-1a ; a
99999999999 ; n-99999999999 ; -n+99999999999 ; -n+1073741823 ; -n+1073741824 ; n-1073741824 ; n-1073741825 ; 1,2 ; 1%
1 of li ; 1 OF li ; 1 of.a ; 2 of .a, .b ; odd of :not(.a) ; 1 of ; of li ; 1of li ; n of ul > li ; 1 of ::before
1 of li, ; 1 of :unknown ; 1 of :nth-child(even) ; -n+2 of :has(*)`).flatMap((position) =>
  words("child last-child of-type last-of-type").map((kind) => `:nth-${kind}(${position})`),
);

export const EVERYDAY = selectors(`
* ; a ; A ; a[href] ; a[href^="http"] ; a[href$=".html"] ; a[href*="/"]:not([rel~=nofollow]) ; div p ; div > p ; p + p
h1 ~ p ; h1, h2, h3 ; ul li a ; div div div div a ; body > * ; #content ; #header a ; .content ; .clearfix > div
img:not([alt]) ; [type=TEXT] ; [target=_BLANK] ; [class*=NAV i] ; [lang|=en] ; meta[name][content] ; li:first-child
li:last-child ; p:only-child ; p:first-of-type ; p:last-of-type ; span:only-of-type ; li:nth-child(2n+1) ; :empty
tr:nth-last-child(-n+2) ; div:nth-of-type(3) ; li:nth-child(2 of :has(a)) ; :root ; div:has(> img) ; li:has(a img)
h2:has(+ p) ; p:has(~ ul) ; :is(h1, h2) > a ; :where(ul, ol) :not(li) ; div:not(:has(div)) ; :link ; :lang(en)
:not(:defined) ; svg * ; form:invalid input ; table td + td`).concat(STATES);

export const SYNTAX = selectors(String.raw`
#\31 23 ; #\000031 23 ; #123 ; .1a ; .\31 a ; .\!p-0 ; u:not(.\!p-0) ; .a\:b ; .a\/b ; .a\.b ; #a\ b ; .a\ b ; .é ; .É
.\e9 ; .\E9  ; .😀 ; .\1f600 ; .\0 ; .\d800 ; .\110000 ; .-- ; .-a ; .- ; .-1 ; #- ; #-- ; #-1 ; ._ ; \70 ; \50 ; p\
.k ; .K ; .\212a ; #Main ; #main ; .A ; .a.b ; .a.a ; #main#main ; p/**/ ; /**/p ; p/**/.a ; p/**/a ; p /**/ a ; p/*
./**/a ; #/**/main ; :/**/root ; :/**/:before ; : root ; :: before ; :::before ; . a ; # main ; p. ; p# ; p: ; p::
p> ; >p ; p+ ; +p ; ~p ; p>>a ; p > > a ; p+~a ; p||a ; p /deep/ a ; p, ; ,p ; p,,a ; , ; p , a ; p{ ; p{} ; p) ; p]
(p) ; p! ; p; ; @p ; <p> ; p<!-- ; -->p ; "p" ; 1 ; ** ; *p ; p* ; .a* ; [a]p ; & ; && ; &p ; p& ; &.a ; .a& ; & > * ; & p
*|p ; \*|p ; \* ; [\*|href] ; [\*] ; *|* ; |p ; |* ; svg|a ; *| p ; * |p ; *| ; | ; *|*|p ; */**/|/**/p ; *|.a ; :is(svg|a, p) ; :not(|*)
[title] ; [ title ] ; [TITLE] ; [title=""] ; [title=one] ; [title='one two'] ; [title~=two] ; [title~="one two"]
[title~=""] ; [title|=one] ; [title|=""] ; [title^=""] ; [title$=""] ; [title*=""] ; [title^=on] ; [title$=wo]
[title*="e t"] ; [title=ONE] ; [title=ONE i] ; [title="ONE"I] ; [title=ONE \69] ; [title=one s] ; [title=one x]
[title=one i i] ; [title i] ; [title=É i] ; [title=é i] ; [title=\212a  i] ; [title=1] ; [title=a b] ; [title=] ; [=a] ; []
[title ; [title= ; [title=one ; [title="one ; [title="one\ ; [title=one i ; [ ; [title==a] ; [title!=a] ; [title~ =a]
[title | =a] ; [title~/**/=one] ; [title="o\6e e"] ; [title=#a] ; [title=url(a)] ; [1] ; [*] ; [*|*] ; ["title"]
[href] ; [*|href] ; [|href] ; [xlink|href] ; [xlink\:href] ; [*|href="#x"] ; [* |href] ; [*| href] ; [xmlns] ; [*|xmlns]
[xml\:lang] ; [*|lang] ; [type=text] ; [type=TEXT] ; [*|type=text] ; [|type=text] ; [type^=te] ; [rel~=NOFOLLOW]
[data-type=text] ; [align=center] ; [lang|=EN] ; [viewBox] ; [viewbox] ; [VIEWBOX] ; [*|viewbox] ; [definitionurl]
foreignObject ; foreignobject ; FOREIGNOBJECT ; linearGradient ; svg a ; svg > * ; math mi ; a:first-of-type ; o\:p
:is() ; :is(,) ; :is(p,) ; :is(p, :unknown) ; :is(p, ::before) ; :is(p, >a) ; :is(p ; :is( ; :is(p)) ; :is(a{}, p)
:is({,a}, p) ; :is([,a], p) ; :is((,a), p) ; :is(], p) ; :is([), p) ; :is(url(a'b), p) ; :is(url(")"), p) ; :is("a, p)
:where(:is(p, !), a) ; :not() ; :not( ; :not(p ; :not(p,) ; :not(p, a) ; :not(div p) ; :not(:not(p)) ; :not(::before)
:not(p, :unknown) ; :not(:is()) ; :not(:hover) ; :not (p) ; :has() ; :has(,p) ; :has(p,) ; :has(> p, + p) ; :has(>)
:has(> > p) ; :has(~ p > a) ; :has(:has(p)) ; :has(:is(:has(p), a)) ; :has(:not(:has(p))) ; :has(::before) ; :has(:scope)
:has(:is(div p)) ; :has(p):has(a) ; :not(:has(*)) ; :has(:nth-child(1 of :has(a))) ; :scope > * ; :scope p ; :not(:scope)
:scope ~ * ; :-webkit-any(p, a) ; :-webkit-any(div p) ; :-webkit-any(:has(a)) ; :-webkit-any(:is(div p, a))
:lang(en) ; :lang(EN-us) ; :lang(en-) ; :lang(e) ; :lang(de) ; :lang(de-DE) ; :lang(fr) ; :lang(nl) ; :lang(\*) ; :lang(x)
:lang(\*-US) ; :lang("en") ; :lang(en, fr) ; :lang( en ) ; :lang(*) ; :lang(en_GB) ; :lang(en-a) ; :lang(abcdefghi)
:dir(ltr) ; :dir(RTL) ; :dir(auto) ; :dir("ltr") ; :dir(ltr, rtl) ; :state(--a) ; :state(a b) ; :host(a b) ; :host(a, b)
:host(:has(a)) ; :host(:is(a b)) ; :host(:not(a b)) ; :host-context(a, b) ; :active-view-transition-type(a, b)
p::before ; p::before, a ; ::before p ; ::before::marker ; ::before::marker:hover ; ::part(a b) ; ::part(a, b)
::part(a):hover::before ; ::part(a)::before:hover ; ::slotted(a b) ; ::slotted(a, b) ; ::slotted(*) ; ::cue(a, b)
::cue(a b) ; ::highlight(a b) ; ::picker(select) ; ::scroll-button(*) ; ::scroll-button(next) ; ::view-transition-old(*)
::view-transition-old(*.a.b) ; ::view-transition-old(.a) ; ::view-transition-old(* .a) ; ::view-transition-old(inherit)
`).concat(
  "",
  " ",
  "\tp\n",
  "div\fp",
  "div\r\np",
  "p\\\n",
  ".\0",
  '[title="a\nb"]',
  '[title="o\\\nne"]',
  "p\u00a0",
  "p\v",
);

export const IN_SHADOW_TREES = selectors(`
* ; :host ; :host > * ; :host * ; :host + * ; :host ~ * ; :host(.a) > p ; :host(.b) > p ; :host(div.a) p ; :host.a > p
div:host > p ; *:host > p ; :host:host > p ; :host-context(section) p ; :host-context(.a) p ; :host-context(ul) p
:is(:host) > p ; :is(:host, p) > * ; :is(:host > p) b ; :not(:host) > p ; :not(p) > p ; :not(:host(.b)) > p ; div > p
:not(:not(:host)) > p ; :not(:host(.b), p) > p ; section :host p ; :host:has(b) > p ; :host:has(> b) > p
:host:has(i) > p ; :has(b):host > p ; :host:not(.b) > p ; :scope > p
:host(:first-child) > p ; :host(:is(section > *)) > p ; :host(:nth-child(1 of section *)) > p ; :host:scope > p ; & p
:root ; p:first-child ; :lang(fr) ; :dir(rtl) ; :checked ; :disabled ; :read-write ; :default ; ::slotted(i)`);

export const SHADOW_PAGE = `<section lang=fr dir=rtl contenteditable><div class=a><template shadowrootmode=open>
  <p>one <b>two</b></p><p dir=auto><slot>fallback</slot></p><slot dir=auto></slot><input type=radio name=r checked>
  <span class=b><template shadowrootmode=open><p><b></b></p></template></span></template><i>שלום</i></div></section>
  <input type=radio name=r checked>`;

export const PAGE = `<html><head><title>Selectors</title></head><body>
<div id=Main class="a  b"><p title=one class=A>one <a href="/x" rel="NoFollow me">link</a> <a>anchor</a></p>
  <p title="one two" class="b\ta" align=CENTER></p><p title=one-two><!-- comment --></p><p title="" class=ab> </p>
  <p title=é class="é 😀 \ufffd -- -a _"></p><p title=k id="a b" class="a:b a/b a.b 1a"></p><o:p></o:p></div>
<u id=123 class=k></u><u class=!p-0></u><map><area href=""><area></map><link href=x>
<img usemap="#m"><img usemap><img><object usemap="#m"></object><input type=image usemap="#m">
<ul><li class=a>1<li>2<li class="a b"><b>3</b><li>4<li class=b>5<li class=a><ol><li>6</ol></li><script></script></ul>
<div lang=en-US><p lang="">none</p><p lang=de-Latn-DE><b></b></p><p xml:lang=fr></p><p lang=en_GB></p><p lang=en-></p>
  <p lang=en-a-b></p><p lang=x-y></p><p lang=abcdefghi></p><p lang="en-US x"></p><p lang=EN--US></p><p lang=*></p></div>
<svg viewBox="0 0 1 1" xmlns="http://www.w3.org/2000/svg" xml:lang=fr lang=de dir=rtl type=TEXT><linearGradient/>
  <a xlink:href="#x"/><a href="#y" lang=nl /><a/><font-face/><x-y/><foreignObject><a href=z></a></foreignObject></svg>
<math lang=fr dir=rtl><mi definitionURL=x href=x>x</mi></math>
<div dir=rtl><p><bdi>abc</bdi><bdi>אבג</bdi><bdi>1</bdi><bdi dir=x></bdi></p><p dir=auto>1</p><input type=tel><input>
  <input dir=auto><input dir=auto value=א><input type=checkbox dir=auto value=א><textarea dir=auto>א</textarea></div>
<p dir=auto><b dir=ltr>a</b><bdi>a</bdi><script>a</script><style>a</style><i>12 ع</i>a</p><p dir=auto>&rlm;a</p>
<x-y></x-y><font-face></font-face><p is=x-p></p><p is=""></p><details open><summary></summary></details><details></details>
<dialog open></dialog><div open popover></div><template><p></p></template>
<div contenteditable><p><b contenteditable=false><i></i></b><input readonly><input type=checkbox><button></button>
  <svg><foreignObject><p></p></foreignObject></svg></p></div>
<form id=f><input type=TEXT data-type=TEXT required placeholder=x><input type=radio name=r checked>
  <input type=radio name=r checked><input type=radio name=s required><input type=radio name=s><input type=radio required>
  <input type=number min=1 max=5 value=9><input type=number min=0 step=0.1 value=0.3><input type=email value=nope>
  <fieldset disabled><legend><input></legend><legend><input></legend><select><option></select></fieldset>
  <select required><option value="">Pick<option>A</select><select><option disabled><optgroup><option></select>
  <button type=button></button><button></button><input type=submit><progress></progress></form>
<input type=radio name=r form=f checked><input type=radio name=r checked>
<input type=radio name=t checked><input type=radio name=t checked form=later><form id=later></form>`;

export const FORM_IN_TABLE = `<input type=radio name=r checked>
<table><form><tr><td><input required><input type=radio name=r checked><button></button></td></tr></form></table>`;

export const LANGUAGE_PAGES = [
  "<meta http-equiv=Content-Language content=fr><p><b lang=en></b>",
  "<meta http-equiv=content-language content=fr><p><meta http-equiv=content-language content=de>",
  "<meta http-equiv=content-language content='fr, de'><p>",
  "<meta http-equiv=content-language content=' fr'><p>",
  "<meta http-equiv=content-language content=fr><meta http-equiv=content-language><p>",
  "<html lang=de><meta http-equiv=content-language content=fr><p>",
];

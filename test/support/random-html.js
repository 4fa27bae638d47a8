const words = (list) => list.split(/\s+/);

/** Tags that have to do with each other. An input draws on a few groups, so that their rules really meet. */
const TAG_GROUPS = [
  "a b i em nobr font p div span",
  "b b b b i p",
  "table tbody thead tfoot tr td th caption colgroup col form input",
  "select option optgroup hr input button datalist textarea keygen",
  "svg math g foreignObject desc title mi mtext mglyph malignmark annotation-xml font clippath",
  "html head body frameset frame noframes meta link base title",
  "template template div span my-card",
  "ul ol li dl dd dt address p h1 h2 pre listing search dialog",
  "script style textarea xmp iframe noembed noscript title",
  "ruby rb rt rp rtc br img image wbr param source area",
  "applet marquee object button form plaintext sarcasm",
].map(words);

const ATTRIBUTES = words(`a=1 a=2 A="3" b='&amp' c=&ampx d=a/ /e ==f color=red type=hidden encoding=text/html selected
  disabled multiple size=3 xlink:href=x viewbox=0 definitionurl=u xmlns=n shadowrootmode=open shadowrootmode=open
  is=x-y g="a\r\nb" h\0=\0 "i"=j k="<>" l="&#0;&notit;"`);

const TEXTS = [
  ...["x", "y", "z", " ", " ", "\n", "\r\n", "\r", "\t a ", "\f", "\u00a0", "é😀"],
  ...words(`&amp; &amp &notin; &noti &#32; &#10; &#x80; &#xD800; &#13; &NewLine; & < </ </> > --> ]]>`),
  ...words("<!--c--> <!-- <!--> <!--a--!> <!x> </1> <?pi?> <?xml?> <?a <![CDATA[c]]> <![CDATA["),
  ...["<?go now>", "<!doctype html>", '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">'],
];

/** Tag soup of up to `longest` pieces. */
export function randomHtml(random, longest = 24) {
  const tags = Array.from({ length: 1 + random.below(3) }, () => random.pick(TAG_GROUPS)).flat();
  const tag = () => (random.chance(0.05) ? random.pick(tags).toUpperCase() : random.pick(tags));
  const attributes = () => (random.chance(0.3) ? ` ${random.pick(ATTRIBUTES)}${attributes()}` : "");
  const piece = () => {
    if (random.chance(0.5)) return `<${tag()}${attributes()}${random.chance(0.07) ? "/" : ""}>`;
    return random.chance(0.5) ? `</${tag()}>` : random.pick(TEXTS);
  };
  const html = Array.from({ length: 1 + random.below(longest) }, piece).join("");
  return (random.chance(0.3) ? "<!doctype html>" : "") + (random.chance(0.1) ? html.slice(0, -random.below(6)) : html);
}

/** The namespace and name of an element to parse a fragment in. */
export function randomContext(random) {
  const html = words(`div template table tbody tr td caption colgroup select option html head body frameset title
    textarea script style plaintext noscript form p a`);
  const foreign = [
    ...words("svg g title foreignObject").map((name) => ["http://www.w3.org/2000/svg", name]),
    ...words("math mi annotation-xml").map((name) => ["http://www.w3.org/1998/Math/MathML", name]),
  ];
  return random.chance(0.2) ? random.pick(foreign) : ["http://www.w3.org/1999/xhtml", random.pick(html)];
}

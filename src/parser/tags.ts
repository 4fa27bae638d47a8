/**
 * What tree construction switches on. HTML elements that it treats alike share one of the last members; every
 * other member stands for one name.
 */
export const enum Tag {
  A,
  Applet,
  Base,
  Body,
  Br,
  Button,
  Caption,
  Col,
  Colgroup,
  Dd,
  Dt,
  Form,
  Frame,
  Frameset,
  Head,
  Hr,
  Html,
  Iframe,
  Image,
  Img,
  Input,
  Li,
  Listing,
  Marquee,
  Math,
  Meta,
  Nobr,
  Noembed,
  Noframes,
  Noscript,
  Object,
  Optgroup,
  Option,
  P,
  Plaintext,
  Pre,
  Rb,
  Rp,
  Rt,
  Rtc,
  Ruby,
  Script,
  Select,
  Selectedcontent,
  Style,
  Svg,
  Table,
  Tbody,
  Td,
  Template,
  Textarea,
  Tfoot,
  Th,
  Thead,
  Title,
  Tr,
  Xmp,
  /** Closes an open paragraph, and is closed by its end tag when in scope: `div`, `ul`, `section`… */
  Block,
  /** `h1` to `h6`. */
  Heading,
  /** A formatting element other than `a` and `nobr`. */
  Formatting,
  /** `link`, `basefont`, `bgsound`. */
  HeadVoid,
  /** `area`, `embed`, `keygen`, `wbr`. */
  InlineVoid,
  /** `param`, `source`, `track`. */
  MediaVoid,
  /** Any other element, SVG and MathML included. */
  Other,
}

/** The categories that an element can be in, as bits. */
export const enum Kind {
  Html = 1 << 0,
  /** https://html.spec.whatwg.org/multipage/parsing.html#special */
  Special = 1 << 1,
  /** Bounds https://html.spec.whatwg.org/multipage/parsing.html#has-an-element-in-scope */
  Scope = 1 << 2,
  ListItemScope = 1 << 3,
  ButtonScope = 1 << 4,
  TableScope = 1 << 5,
  /** Ends the search for an open `li`, `dd` or `dt`: special, but for `address`, `div` and `p`. */
  ItemBoundary = 1 << 6,
  ImpliedEnd = 1 << 7,
  Heading = 1 << 8,
  TableSection = 1 << 9,
  Row = 1 << 10,
  Cell = 1 << 11,
  /** Has its stray content moved in front of the table. */
  Fosters = 1 << 12,
  /** Is looked for when the insertion mode is reset. */
  DecidesMode = 1 << 13,
  /** As a start tag, ends SVG or MathML content. */
  LeavesForeign = 1 << 14,
  MathTextIntegration = 1 << 15,
  HtmlIntegration = 1 << 16,
  /** Has no end tag when serialized. */
  Void = 1 << 17,
  /** Has its text serialized without escaping. */
  RawText = 1 << 18,
  /** Can belong to a form: https://html.spec.whatwg.org/multipage/forms.html#category-listed */
  Listed = 1 << 19,
  EveryScope = Scope | ListItemScope | ButtonScope,
}

export const NAMED_TAGS: Readonly<Record<string, Tag>> = {
  a: Tag.A,
  applet: Tag.Applet,
  base: Tag.Base,
  body: Tag.Body,
  br: Tag.Br,
  button: Tag.Button,
  caption: Tag.Caption,
  col: Tag.Col,
  colgroup: Tag.Colgroup,
  dd: Tag.Dd,
  dt: Tag.Dt,
  form: Tag.Form,
  frame: Tag.Frame,
  frameset: Tag.Frameset,
  head: Tag.Head,
  hr: Tag.Hr,
  html: Tag.Html,
  iframe: Tag.Iframe,
  image: Tag.Image,
  img: Tag.Img,
  input: Tag.Input,
  li: Tag.Li,
  listing: Tag.Listing,
  marquee: Tag.Marquee,
  math: Tag.Math,
  meta: Tag.Meta,
  nobr: Tag.Nobr,
  noembed: Tag.Noembed,
  noframes: Tag.Noframes,
  noscript: Tag.Noscript,
  object: Tag.Object,
  optgroup: Tag.Optgroup,
  option: Tag.Option,
  p: Tag.P,
  plaintext: Tag.Plaintext,
  pre: Tag.Pre,
  rb: Tag.Rb,
  rp: Tag.Rp,
  rt: Tag.Rt,
  rtc: Tag.Rtc,
  ruby: Tag.Ruby,
  script: Tag.Script,
  select: Tag.Select,
  selectedcontent: Tag.Selectedcontent,
  style: Tag.Style,
  svg: Tag.Svg,
  table: Tag.Table,
  tbody: Tag.Tbody,
  td: Tag.Td,
  template: Tag.Template,
  textarea: Tag.Textarea,
  tfoot: Tag.Tfoot,
  th: Tag.Th,
  thead: Tag.Thead,
  title: Tag.Title,
  tr: Tag.Tr,
  xmp: Tag.Xmp,
};

const BLOCKS = `address article aside blockquote center details dir div dl fieldset figcaption figure footer header
  hgroup main menu nav ol section summary ul`;
const HEADINGS = "h1 h2 h3 h4 h5 h6";
const VOIDS = "area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr";
const SPECIALS = `${BLOCKS} ${HEADINGS} ${VOIDS} applet body button caption colgroup dd dt form frameset head html
  iframe li listing marquee noembed noframes noscript object p plaintext pre script select style table tbody td template
  textarea tfoot th thead title tr xmp`;

export const TAG_GROUPS: readonly (readonly [Tag, string])[] = [
  // Neither of these two is special. The standard says that `search` is, but Chromium does not treat it so.
  [Tag.Block, `${BLOCKS} dialog search`],
  [Tag.Heading, HEADINGS],
  [Tag.Formatting, "b big code em font i s small strike strong tt u"],
  [Tag.HeadVoid, "basefont bgsound link"],
  [Tag.InlineVoid, "area embed keygen wbr"],
  [Tag.MediaVoid, "param source track"],
  // These have no rules of their own. They are here because a listed name is found without making a string.
  [
    Tag.Other,
    `abbr acronym audio bdi bdo canvas cite data datalist del dfn ins kbd label legend map mark meter output picture
    progress q samp slot span sub sup time var video circle defs ellipse g line path polygon polyline rect stop symbol
    text use`,
  ],
];

export const HTML_KINDS: readonly (readonly [number, string])[] = [
  [Kind.Special, SPECIALS],
  [Kind.ItemBoundary, SPECIALS.replace(/\b(address|div|p)\s/g, "")],
  [Kind.EveryScope, "applet caption html marquee object select table td template th"],
  [Kind.ListItemScope, "ol ul"],
  [Kind.ButtonScope, "button"],
  [Kind.TableScope, "html table template"],
  [Kind.ImpliedEnd, "dd dt li optgroup option p rb rp rt rtc"],
  [Kind.Heading, HEADINGS],
  [Kind.TableSection, "tbody tfoot thead"],
  [Kind.Row, "tr"],
  [Kind.Cell, "td th"],
  [Kind.Fosters, "table tbody tfoot thead tr"],
  [Kind.DecidesMode, "body caption colgroup frameset head html table tbody td template tfoot th thead tr"],
  [
    Kind.LeavesForeign,
    `${HEADINGS} b big blockquote body br center code dd div dl dt em embed head hr i img li listing menu meta nobr ol p
    pre ruby s small span strike strong sub sup table tt u ul var`,
  ],
  [Kind.Void, VOIDS],
  [Kind.RawText, "iframe noembed noframes plaintext script style xmp"],
  [Kind.Listed, "button fieldset input object output select textarea"],
];

// Every HTML interface: its tags, and the properties that mirror its attributes.
// https://html.spec.whatwg.org/multipage/indices.html#element-interfaces
import { inputType, isSubmitButton } from "../../css/forms/controls.ts";
import { collectByTagName } from "../../html/collections.ts";
import type { Element } from "../../html/element.ts";
import { NOT_PARSED } from "../../html/origin.ts";
import { childTextOf } from "../../html/walk.ts";
import { STYLE_MEMBERS } from "../styles/style-element.ts";
import { reference } from "./aria.ts";
import { autofill } from "./forms/autofill.ts";
import { formOf, Labelled, Listed } from "./forms/control.ts";
import { Selectable } from "./forms/selection.ts";
import { METER, PROGRESS } from "./gauges.ts";
import { constant, MEDIA, method } from "./inert.ts";
import { HYPERLINK } from "./links.ts";
import {
  action,
  count,
  flag,
  integer,
  keyword,
  limit,
  positive,
  reflect,
  reflection,
  text,
  tokens,
  url,
} from "./reflect.ts";
import { keep, membersOf, recall, tagOf, tree } from "./state.ts";

/** Its tags, the properties that are plain text, and any others. */
type Row = readonly [tags: string, texts?: string, ...members: PropertyDescriptorMap[]];

const flags = (names: string) => reflect(flag, names);
const urls = (names: string) => reflect(url, names);
const counts = (names: string) => reflect(count(0), names);
const getter = (name: string, read: (element: Element) => unknown): PropertyDescriptorMap => ({
  [name]: {
    get(this: Element) {
      return read(this);
    },
  },
});
const textMember = (read: (element: Element) => string): PropertyDescriptorMap => ({
  text: {
    ...getter("text", read).text,
    set(this: Element, value: string) {
      this.textContent = value;
    },
  },
});

const POLICIES = `no-referrer no-referrer-when-downgrade same-origin origin strict-origin origin-when-cross-origin
  strict-origin-when-cross-origin unsafe-url`;
const DESTINATIONS =
  "audio document embed fetch font image manifest object report script style track video worker xslt";
const URL_ENCODED = "application/x-www-form-urlencoded";
const ENCODINGS = `${URL_ENCODED} multipart/form-data text/plain`;
const CELL_ALIGNMENT = "align ch:char chOff:charoff vAlign";

const REFERRER = reflect(keyword(POLICIES), "referrerPolicy");
const CORS = reflect(keyword("anonymous use-credentials", null, "anonymous"), "crossOrigin");
const PRIORITY = reflect(keyword("high low auto", "auto"), "fetchPriority");
const LOADING = reflect(keyword("lazy eager", "auto"), "loading");
const REL = { ...reflect(text, "rel"), ...reflect(tokens, "relList:rel") };
const BLOCKING = reflect(tokens, "blocking");
const FRAME = { ...urls("src longDesc"), ...constant(null, "contentDocument contentWindow") };
const LABELLED = membersOf(Labelled);
const LISTED = membersOf(Listed);
const CONTROL = { ...LISTED, ...LABELLED, ...flags("disabled"), ...reflect(text, "name") };
const FIELD = {
  ...CONTROL,
  ...membersOf(Selectable),
  ...flags("readOnly required"),
  ...reflect(text, "dirName placeholder"),
  ...reflect(autofill, "autocomplete"),
  ...reflect(limit, "maxLength minLength"),
};
const BUTTON = {
  ...flags("formNoValidate"),
  ...reflect(text, "formTarget"),
  ...reflect(action, "formAction"),
  ...reflect(keyword(ENCODINGS, "", URL_ENCODED), "formEnctype"),
  ...reflect(keyword("get post dialog", "", "get"), "formMethod"),
  ...reflect(keyword("toggle show hide", "toggle"), "popoverTargetAction"),
  popoverTargetElement: reference("popovertarget"),
};

const buttonType = reflection((written, button) => {
  if (isSubmitButton(tree, button)) return "submit";
  return written?.toLowerCase() === "reset" ? "reset" : "button";
});
/** Against the page's own address, since it is itself the base for all others. */
const baseHref = reflection((written, { ownerDocument }) => {
  const page = (ownerDocument as { URL?: string }).URL;
  return URL.canParse(written ?? "", page) ? new URL(written ?? "", page).href : (written ?? "");
});
/** A script that no parser made is async until it is told otherwise. */
const async: PropertyDescriptor = {
  get(this: Element) {
    return this.hasAttribute("async") || (this.$$start === NOT_PARSED && !recall(this, "async"));
  },
  set(this: Element, value: unknown) {
    keep(this, "async", true);
    this.toggleAttribute("async", Boolean(value));
  },
};
const imageSize = (attribute: string): PropertyDescriptor => {
  const size = count(0)(attribute);
  return {
    ...size,
    get(this: Element) {
      return inputType(tree, this) === "image" ? size.get?.call(this) : 0;
    },
  };
};
const formOfLegend = ({ parentElement }: Element) =>
  parentElement && tagOf(parentElement) === "fieldset" ? formOf(parentElement) : null;

/** By the name between "HTML" and "Element". */
export const INTERFACES: Readonly<Record<string, Row>> = {
  Anchor: [
    "a",
    "target download ping hreflang type coords charset name rev shape",
    HYPERLINK,
    REL,
    REFERRER,
    textMember((link) => link.textContent),
  ],
  Area: ["area", "alt coords shape target download ping", HYPERLINK, REL, REFERRER, flags("noHref")],
  Media: [
    "",
    "",
    MEDIA,
    CORS,
    urls("src"),
    flags("autoplay loop controls defaultMuted:muted"),
    reflect(keyword("none metadata auto", "metadata", "metadata", "auto"), "preload"),
  ],
  Audio: ["audio"],
  Video: [
    "video",
    "",
    counts("width height"),
    urls("poster"),
    flags("playsInline"),
    constant(0, "videoWidth videoHeight"),
  ],
  Base: ["base", "target", reflect(baseHref, "href")],
  Body: ["body", "text link vLink aLink bgColor background"],
  BR: ["br", "clear"],
  Button: ["button", "value", CONTROL, BUTTON, reflect(buttonType, "type")],
  Canvas: [
    "canvas",
    "",
    reflect(count(300), "width"),
    reflect(count(150), "height"),
    method("getContext", () => null),
    method("toDataURL", () => "data:,"),
  ],
  Data: ["data", "value"],
  DataList: ["datalist", "", getter("options", (list) => collectByTagName(list, "option"))],
  Details: ["details", "name", flags("open")],
  Dialog: ["dialog", "", flags("open")],
  Directory: ["dir", "", flags("compact")],
  Div: ["div", "align"],
  DList: ["dl", "", flags("compact")],
  Embed: ["embed", "type width height align name", urls("src")],
  FieldSet: ["fieldset", "name", LISTED, flags("disabled"), constant("fieldset", "type")],
  Font: ["font", "color face size"],
  Form: [
    "form",
    "acceptCharset:accept-charset name target",
    REL,
    flags("noValidate"),
    reflect(action, "action"),
    reflect(keyword("on off", "on"), "autocomplete"),
    reflect(keyword(ENCODINGS, URL_ENCODED), "enctype encoding:enctype"),
    reflect(keyword("get post dialog", "get"), "method"),
  ],
  Frame: ["frame", "name scrolling frameBorder marginHeight marginWidth", FRAME, flags("noResize")],
  FrameSet: ["frameset", "cols rows"],
  Head: ["head"],
  Heading: ["h1 h2 h3 h4 h5 h6", "align"],
  HR: ["hr", "align color size width", flags("noShade")],
  Html: ["html", "version"],
  IFrame: [
    "iframe",
    "srcdoc name allow width height align scrolling frameBorder marginHeight marginWidth",
    FRAME,
    REFERRER,
    LOADING,
    flags("allowFullscreen"),
    reflect(tokens, "sandbox"),
  ],
  Image: [
    "img",
    "alt srcset sizes useMap name align border",
    urls("src lowsrc longDesc"),
    counts("width height hspace vspace"),
    flags("isMap"),
    CORS,
    REFERRER,
    PRIORITY,
    LOADING,
    reflect(keyword("sync async auto", "auto"), "decoding"),
    constant(0, "naturalWidth naturalHeight x y"),
    constant("", "currentSrc"),
    getter("complete", (image) => !image.getAttribute("src") && !image.hasAttribute("srcset")),
    method("decode", async () => {}),
  ],
  Input: [
    "input",
    "accept alt max min pattern step defaultValue:value align useMap",
    FIELD,
    BUTTON,
    flags("defaultChecked:checked multiple"),
    urls("src"),
    { width: imageSize("width"), height: imageSize("height") },
    reflect(positive(20, true), "size"),
    method("showPicker"),
  ],
  Label: ["label", "htmlFor:for"],
  Legend: ["legend", "align", getter("form", formOfLegend)],
  LI: ["li", "type", reflect(integer(0), "value")],
  Link: [
    "link",
    "media integrity hreflang type imageSrcset imageSizes charset rev target",
    urls("href"),
    flags("disabled"),
    REL,
    CORS,
    REFERRER,
    PRIORITY,
    BLOCKING,
    reflect(tokens, "sizes"),
    reflect(keyword(DESTINATIONS), "as"),
    constant(null, "sheet"),
  ],
  Map: ["map", "name", getter("areas", (map) => collectByTagName(map, "area"))],
  Marquee: ["marquee", "behavior bgColor direction height width", method("start stop")],
  Menu: ["menu", "", flags("compact")],
  Meta: ["meta", "name httpEquiv:http-equiv content media scheme"],
  Meter: ["meter", "", METER, LABELLED],
  Mod: ["del ins", "dateTime", urls("cite")],
  Object: [
    "object",
    "type name useMap width height align archive code standby codeType border",
    LISTED,
    urls("data codeBase"),
    flags("declare"),
    counts("hspace vspace"),
    constant(null, "contentDocument contentWindow"),
  ],
  OList: ["ol", "type", flags("reversed compact"), reflect(integer(1), "start")],
  OptGroup: ["optgroup", "label", flags("disabled")],
  Option: ["option", "", flags("disabled defaultSelected:selected")],
  Output: ["output", "name", LISTED, LABELLED, reflect(tokens, "htmlFor:for"), constant("output", "type")],
  Paragraph: ["p", "align"],
  Param: ["param", "name value type valueType"],
  Picture: ["picture"],
  Pre: ["pre listing xmp", "", reflect(integer(0), "width")],
  Progress: ["progress", "", PROGRESS, LABELLED],
  Quote: ["blockquote q", "", urls("cite")],
  Script: [
    "script",
    "type charset integrity event htmlFor:for",
    urls("src"),
    flags("defer noModule"),
    { async },
    CORS,
    REFERRER,
    PRIORITY,
    BLOCKING,
    textMember(childTextOf),
  ],
  Select: [
    "select",
    "",
    reflect(autofill, "autocomplete"),
    CONTROL,
    flags("multiple required"),
    counts("size"),
    method("showPicker"),
  ],
  SelectedContent: ["selectedcontent"],
  Slot: ["slot", "name"],
  Source: ["source", "type srcset sizes media", urls("src"), counts("width height")],
  Span: ["span"],
  Style: ["style", "media type", BLOCKING, STYLE_MEMBERS],
  Table: ["table", "align border frame rules summary width bgColor cellPadding cellSpacing"],
  TableCaption: ["caption", "align"],
  TableCell: [
    "td th",
    `${CELL_ALIGNMENT} headers abbr axis height width bgColor`,
    flags("noWrap"),
    reflect(count(1, 1, 1000), "colSpan"),
    reflect(count(1, 0, 65534), "rowSpan"),
    reflect(keyword("row col rowgroup colgroup"), "scope"),
  ],
  TableCol: ["col colgroup", `${CELL_ALIGNMENT} width`, reflect(count(1, 1, 1000), "span")],
  TableRow: ["tr", `${CELL_ALIGNMENT} bgColor`],
  TableSection: ["thead tbody tfoot", CELL_ALIGNMENT],
  Template: [
    "template",
    "",
    reflect(keyword("open closed"), "shadowRootMode"),
    flags("shadowRootDelegatesFocus shadowRootClonable shadowRootSerializable"),
  ],
  TextArea: [
    "textarea",
    "wrap",
    FIELD,
    reflect(positive(20), "cols"),
    reflect(positive(2), "rows"),
    constant("textarea", "type"),
  ],
  Time: ["time", "dateTime"],
  Title: ["title", "", textMember(childTextOf)],
  Track: [
    "track",
    "srclang label",
    urls("src"),
    flags("default"),
    reflect(keyword("subtitles captions descriptions chapters metadata", "subtitles", "metadata"), "kind"),
  ],
  UList: ["ul", "type", flags("compact")],
  Unknown: [""],
};

/** The tags that are known, but have no interface of their own. */
export const PLAIN_TAGS = `abbr acronym address article aside b basefont bdi bdo big center cite code dd dfn dt em figcaption
  figure footer header hgroup i kbd main mark nav nobr noembed noframes noscript plaintext rb rp rt rtc ruby s samp search
  section small strike strong sub summary sup tt u var wbr`;

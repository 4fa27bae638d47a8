import type { ElementName } from "../element-name.ts";
import { svgTagName } from "../foreign-names.ts";
import { MATHML_NAMESPACE, SVG_NAMESPACE } from "../namespaces.ts";
import type { OpenElement } from "../open-elements.ts";
import { Kind, Tag } from "../tags.ts";
import { Decoding } from "../text.ts";
import { Token, type Tokenizer } from "../tokenizer.ts";
import type { TreeBuilder } from "../tree-builder.ts";
import { insertForeignElement, isAnnotationXml } from "./foreign-element.ts";

/** As much of the adjusted current node as these rules look at. */
export interface AdjustedNode {
  readonly name: ElementName;
  readonly kinds: number;
}

const TAKES_HTML = Kind.Html | Kind.MathTextIntegration | Kind.HtmlIntegration;

/** https://html.spec.whatwg.org/multipage/parsing.html#tree-construction-dispatcher */
function isForInsertionMode(token: Tokenizer, node: AdjustedNode): boolean {
  if (token.type === Token.Text) return (node.kinds & TAKES_HTML) !== 0;
  if (token.type !== Token.StartTag) return token.type === Token.EndOfFile;
  const { localName, tag } = token.name;
  if (node.kinds & Kind.MathTextIntegration) return localName !== "mglyph" && localName !== "malignmark";
  return (node.kinds & Kind.HtmlIntegration) !== 0 || (tag === Tag.Svg && isAnnotationXml(node.name));
}

function leavesForeignContent(token: Tokenizer): boolean {
  const { tag, kinds, localName } = token.name;
  if (token.type === Token.EndTag) return tag === Tag.Br || tag === Tag.P;
  if (localName === "font") return ["color", "face", "size"].some((name) => token.attribute(name) !== null);
  return (kinds & Kind.LeavesForeign) !== 0;
}

/**
 * Offers a token to the rules for SVG and MathML, when `node` is not HTML. Returns false if it is the insertion
 * mode's after all.
 *
 * https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inforeign
 */
export function inForeignContent(builder: TreeBuilder, node: AdjustedNode): boolean {
  const token = builder.token;
  if (token.type === Token.Text && token.decoding === Decoding.Verbatim) token.decoding = Decoding.ReplaceNul;
  if (isForInsertionMode(token, node)) return false;
  if (token.type === Token.Text) foreignText(builder);
  else if (token.type === Token.Comment) builder.insertComment();
  else if (token.type !== Token.Doctype) {
    if (leavesForeignContent(token)) {
      builder.popTo(builder.open.nearest(TAKES_HTML));
      return false;
    }
    if (token.type === Token.EndTag) return foreignEndTag(builder, node.name.namespace);
    insertForeignElement(builder, node.name.namespace);
  }
  return true;
}

function foreignText(builder: TreeBuilder): void {
  const { dataStart, dataEnd, decoding } = builder.token;
  if (dataStart === dataEnd) return;
  builder.insertText(dataStart, dataEnd, decoding | Decoding.ReplaceNul);
  builder.noteText(dataStart, dataEnd, decoding | Decoding.ReplaceNul);
}

/** Closes the innermost foreign element of the tag's name, unless an HTML element is in the way. */
function foreignEndTag(builder: TreeBuilder, namespace: string | null): boolean {
  const { token, open } = builder;
  // Chromium gives an end tag its capitals only inside SVG, and then compares names exactly.
  const hasCapitals = svgTagName(token.name.localName) !== token.name.localName;
  let match: OpenElement | null = null;
  for (const each of hasCapitals ? [namespace] : [namespace, SVG_NAMESPACE, MATHML_NAMESPACE]) {
    const element = open.inScope(token.names.foreign(token.name, each).index, Kind.Html);
    if (element !== null && (match === null || element.order > match.order)) match = element;
    if (match === open.current) break;
  }
  if (match === null) return hasCapitals && namespace === SVG_NAMESPACE;
  builder.popTo(match);
  builder.close(match, true);
  return true;
}

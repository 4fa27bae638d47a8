import { asciiUpperCase } from "./chars.ts";
import { svgTagName } from "./foreign-names.ts";
import { BULKY, UNCOUNTED } from "./limits.ts";
import { interned, NameTable, normalizeName } from "./name-table.ts";
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from "./namespaces.ts";
import { HTML_KINDS, Kind, NAMED_TAGS, TAG_GROUPS, Tag } from "./tags.ts";

/** All that follows from an element's name. Elements of one name share one record. */
export interface ElementName {
  readonly localName: string;
  readonly namespace: string | null;
  readonly prefix: string | null;
  readonly qualifiedName: string;
  /** As `Element.tagName` gives it: in capitals for HTML. */
  readonly tagName: string;
  readonly tag: Tag;
  /** Bits of `Kind`. */
  readonly kinds: number;
  /** A small number that no other name has within one parse. It equals `tag` where that stands for one name. */
  readonly index: number;
}

function createName(
  localName: string,
  namespace: string | null,
  prefix: string | null,
  tag: Tag,
  kinds: number,
  index: number,
): ElementName {
  const qualifiedName = prefix === null ? localName : `${prefix}:${localName}`;
  const tagName = namespace === HTML_NAMESPACE ? asciiUpperCase(qualifiedName) : qualifiedName;
  return { localName: interned(localName), namespace, prefix, qualifiedName, tagName, tag, kinds, index };
}

function listKnownNames(): ElementName[] {
  const kinds = new Map<string, number>();
  for (const [kind, list] of HTML_KINDS) {
    for (const name of list.split(/\s+/)) kinds.set(name, (kinds.get(name) ?? 0) | kind);
  }
  const tags: Record<string, Tag> = { ...NAMED_TAGS };
  for (const [tag, list] of TAG_GROUPS) {
    for (const name of list.split(/\s+/)) tags[name] = tag;
  }
  return Object.entries(tags).map(([name, tag], index) =>
    createName(name, HTML_NAMESPACE, null, tag, Kind.Html | (kinds.get(name) ?? 0), index),
  );
}

const KNOWN_NAMES = listKnownNames();
const KNOWN_TABLE = new NameTable(KNOWN_NAMES.map((name) => [name.localName, name] as const));

export const KNOWN_NAME_COUNT: number = KNOWN_NAMES.length;

/** The record of a `Tag` that stands for one name. */
export function nameOfTag(tag: Tag): ElementName {
  return KNOWN_NAMES[tag];
}

function foreignKinds(localName: string, namespace: string | null): number {
  const special = Kind.Special | Kind.ItemBoundary | Kind.EveryScope;
  if (namespace === SVG_NAMESPACE) {
    return /^(foreignObject|desc|title)$/.test(localName) ? special | Kind.HtmlIntegration : 0;
  }
  if (namespace !== MATHML_NAMESPACE) return 0;
  if (localName === "annotation-xml") return special;
  return /^m([inos]|text)$/.test(localName) ? special | Kind.MathTextIntegration : 0;
}

/** The record for any name, taken as it is. */
export function elementName(
  localName: string,
  namespace: string | null,
  prefix: string | null = null,
  index = -1,
): ElementName {
  if (namespace !== HTML_NAMESPACE) {
    return createName(localName, namespace, prefix, Tag.Other, foreignKinds(localName, namespace), index);
  }
  const known = KNOWN_TABLE.find(localName, 0, localName.length);
  if (known?.localName !== localName) return createName(localName, namespace, prefix, Tag.Other, Kind.Html, index);
  return prefix === null ? known : createName(localName, namespace, prefix, known.tag, known.kinds, index);
}

/** The names met in one parse. Those that a page makes up are kept here, so that they go when the page does. */
export class ElementNames {
  private readonly unknown = new Map<string, ElementName>();
  private readonly byNamespace = new Map<string | null, Map<ElementName, ElementName>>();
  private count = KNOWN_NAME_COUNT;
  private readonly countNodes: (count: number) => void;

  constructor(countNodes: (count: number) => void) {
    this.countNodes = countNodes;
  }

  /** The HTML name that is written between two offsets. `packed` is its letters, if they fit, and else 0. */
  at(source: string, start: number, end: number, packed: number): ElementName {
    return (
      KNOWN_TABLE.findPacked(packed) ??
      KNOWN_TABLE.find(source, start, end) ??
      this.madeUp(normalizeName(source.slice(start, end)))
    );
  }

  /** What the tag `name` is called in another namespace than HTML's. */
  foreign(name: ElementName, namespace: string | null): ElementName {
    let names = this.byNamespace.get(namespace);
    if (names === undefined) {
      names = new Map();
      this.byNamespace.set(namespace, names);
    }
    let found = names.get(name);
    if (found === undefined) {
      const localName = namespace === SVG_NAMESPACE ? svgTagName(name.localName) : name.localName;
      found = elementName(localName, namespace, null, this.nextIndex());
      names.set(name, found);
    }
    return found;
  }

  /** Even a stray end tag leaves a record of its name. */
  private nextIndex(): number {
    if (this.count >= KNOWN_NAME_COUNT + UNCOUNTED) this.countNodes(2 * BULKY);
    return this.count++;
  }

  private madeUp(localName: string): ElementName {
    let found = this.unknown.get(localName);
    if (found === undefined) {
      found = elementName(localName, HTML_NAMESPACE, null, this.nextIndex());
      this.unknown.set(localName, found);
    }
    return found;
  }
}

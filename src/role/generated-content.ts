// https://drafts.csswg.org/css-content-3/#content-property

import { unescaped, wordsOf } from "../css/cascade/syntax.ts";
import type { PseudoElement } from "../css/cascade/types.ts";
import { type DomElement, isElement } from "../css/dom.ts";
import { remember } from "../css/remember.ts";
import { transformed } from "./elements.ts";
import type { Inspector } from "./inspector.ts";

function stringValue(literal: string): string {
  return unescaped(literal.slice(1, -1));
}

const NO_CONTENT = ["none", "normal", ""];

function hasBox(element: DomElement, pseudo: PseudoElement, { styles }: Inspector): boolean {
  return !NO_CONTENT.includes(styles(element, "content", pseudo)) && styles(element, "display", pseudo) !== "none";
}

/** The counters at a place, innermost last. Those made by one's earlier siblings are among them. */
type Counters = readonly { readonly name: string; readonly maker: DomElement | null; value: number }[];

/** Each place keeps its own copy of them, so the oldest give way. */
const MOST_COUNTERS = 100;

const COUNTER_DEFAULTS = { "counter-reset": 0, "counter-increment": 1, "counter-set": 0 } as const;

/** https://drafts.csswg.org/css-lists-3/#auto-numbering */
function countOver(root: DomElement, inspector: Inspector): Map<DomElement, Record<string, Counters>> {
  const { tree, styles } = inspector;
  const found = new Map<DomElement, Record<string, Counters>>();
  const scopes = new Map<DomElement | null, Counters>();
  const pending: [DomElement, DomElement | null, PseudoElement?][] = [[root, null]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [element, parent, pseudo] = next;
    if (pseudo ? !hasBox(element, pseudo, inspector) : styles(element, "display") === "none") continue;
    let counters = scopes.get(parent) ?? [];
    for (const [property, usual] of Object.entries(COUNTER_DEFAULTS)) {
      const changes = styles(element, property as keyof typeof COUNTER_DEFAULTS, pseudo);
      for (const [, name, amount = usual] of changes.matchAll(/(?!none\b)\b([a-z_][\w-]*)(?: +([+-]?\d+))?/gi)) {
        let counter = counters.findLast((each) => each.name === name);
        if (counter === undefined || (property === "counter-reset" && counter.maker !== parent)) {
          counter = { name, maker: parent, value: 0 };
          counters = [...counters.slice(1 - MOST_COUNTERS), counter];
        }
        counter.value = Number(amount) + (property === "counter-increment" ? counter.value : 0);
      }
    }
    scopes.set(parent, counters);
    if (pseudo) {
      found.set(element, { ...found.get(element), [pseudo]: counters.map((counter) => ({ ...counter })) });
      continue;
    }
    scopes.set(element, counters);
    pending.push([element, element, "::after"]);
    for (const child of tree.childrenOf(element).filter(isElement).reverse()) pending.push([child, element]);
    pending.push([element, element, "::before"]);
  }
  return found;
}

const countersByInspector = new WeakMap<Inspector, ReturnType<typeof countOver>>();

function counterValues(element: DomElement, pseudo: PseudoElement, name: string, inspector: Inspector): number[] {
  const all = remember(countersByInspector, inspector, () => {
    let root = element;
    for (let at: DomElement | null = root; at !== null; at = inspector.tree.parentOf(at)) root = at;
    return countOver(root, inspector);
  });
  const values = (all.get(element)?.[pseudo] ?? []).filter((each) => each.name === name).map(({ value }) => value);
  return values.length > 0 ? values : [0];
}

export interface GeneratedText {
  readonly text: string;
  /** Whether it is separate from the element's own text: alternative text is, and any box that is not inline. */
  readonly isApart: boolean;
}

/** The text of `::before` or `::after`. As in Chromium, counters count only in alternative text. */
export function generatedText(element: DomElement, pseudo: PseudoElement, inspector: Inspector): GeneratedText {
  const { styles } = inspector;
  let text = "";
  if (!hasBox(element, pseudo, inspector) || styles(element, "visibility", pseudo) !== "visible")
    return { text, isApart: false };
  let isAlternative = false;
  for (const { text: part, name, inner = "" } of wordsOf(styles(element, "content", pseudo))) {
    const [first, second = '""'] = wordsOf(inner)
      .map((word) => word.text)
      .filter((word) => word !== ",");
    if (part === "/") {
      text = "";
      isAlternative = true;
    } else if (/^["']/.test(part)) text += stringValue(part);
    else if (name === "attr") text += element.getAttribute(first ?? "") ?? stringValue(second);
    else if (/^counters?$/.test(name) && isAlternative) {
      const values = counterValues(element, pseudo, first ?? "", inspector);
      text += name === "counter" ? values.at(-1) : values.join(stringValue(second));
    } else if (/^(open|close)-quote$/.test(name)) {
      text += (element.parentElement?.closest("q") ? "‘’" : "“”")[name === "open-quote" ? 0 : 1];
    }
  }
  const display = styles(element, "display", pseudo);
  const isApart = isAlternative || display !== "inline";
  const shown = isAlternative ? text : transformed(text, styles(element, "text-transform", pseudo));
  return { text: shown, isApart };
}

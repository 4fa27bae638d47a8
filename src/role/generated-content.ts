// https://drafts.csswg.org/css-content-3/#content-property
import type { PseudoElement } from "../css/cascade/styles.ts";
import { type DomElement, isElement } from "../css/dom.ts";
import type { Inspector } from "./inspector.ts";

const STRING = String.raw`"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'`;
const PART = new RegExp(`${STRING}|([\\w-]+)(?:\\(((?:${STRING}|[^"')])*)\\))?|/`, "g");

const QUOTES = new Map([
  ["open-quote", "“"],
  ["close-quote", "”"],
]);

function stringValue(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(?:([\da-f]{1,6})\s?|([\s\S]))/gi, (_, hex: string | undefined, character: string) =>
      hex === undefined ? character : String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)),
    );
}

function hasBox(element: DomElement, pseudo: PseudoElement, { styles }: Inspector): boolean {
  return !/^(none|normal|)$/.test(styles(element, "content", pseudo)) && styles(element, "display", pseudo) !== "none";
}

/** The counters at a place, innermost last. Those made by one's earlier siblings are among them. */
type Counters = readonly { readonly name: string; readonly maker: DomElement | null; value: number }[];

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
          counters = [...counters, counter];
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
  let all = countersByInspector.get(inspector);
  if (all === undefined) {
    let root = element;
    for (let at: DomElement | null = root; at !== null; at = inspector.tree.parentOf(at)) root = at;
    all = countOver(root, inspector);
    countersByInspector.set(inspector, all);
  }
  const values = (all.get(element)?.[pseudo] ?? []).filter((each) => each.name === name).map(({ value }) => value);
  return values.length > 0 ? values : [0];
}

/** The text of `::before` or `::after`, with spaces around it if it stands apart from its neighbours. */
export function generatedText(element: DomElement, pseudo: PseudoElement, inspector: Inspector): string {
  const { styles } = inspector;
  if (!hasBox(element, pseudo, inspector) || styles(element, "visibility", pseudo) !== "visible") return "";
  let text = "";
  let isAlternative = false;
  for (const [part, name, argumentList] of styles(element, "content", pseudo).matchAll(PART)) {
    const [first, second = '""'] = argumentList?.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((each) => each.trim()) ?? [];
    if (part === "/") {
      text = "";
      isAlternative = true;
    } else if (name === undefined) text += stringValue(part);
    else if (name === "attr") text += element.getAttribute(first) ?? stringValue(second);
    else if (name === "counter") text += counterValues(element, pseudo, first, inspector).at(-1);
    else if (name === "counters") text += counterValues(element, pseudo, first, inspector).join(stringValue(second));
    else text += QUOTES.get(name) ?? "";
  }
  return (isAlternative && text !== "") || styles(element, "display", pseudo) !== "inline" ? ` ${text} ` : text;
}

import { Tag } from "../parser/tags.ts";
import { copyChildren } from "./clone.ts";
import type { Element } from "./element.ts";
import { unlinkChildren } from "./links.ts";
import type { Node } from "./node.ts";
import { isElement, isHtmlElement } from "./node-type.ts";
import { filterDescendants, nextInTree } from "./walk.ts";

interface Select {
  readonly mirrors: Element[];
  /** Whether the first enabled option counts as selected when none says so. */
  readonly isDropDown: boolean;
  selected: Element | null;
}

/** https://html.spec.whatwg.org/multipage/form-elements.html#option-element-nearest-ancestor-select */
function selectOfOption(option: Element): Element | null {
  let groups = 0;
  for (let at = option.parentElement; at !== null; at = at.parentElement) {
    const tag = at.$$name.tag;
    if (tag === Tag.Select) return at;
    if (tag === Tag.Option || isHtmlElement(at, "datalist")) break;
    if (tag === Tag.Optgroup && ++groups > 1) break;
  }
  return null;
}

/** A mirror inside an option, another mirror or two selects could copy itself, so it is left alone. */
function selectOfMirror(mirror: Element): Element | null {
  let select: Element | null = null;
  for (let at = mirror.parentElement; at !== null; at = at.parentElement) {
    const tag = at.$$name.tag;
    if (tag === Tag.Option || tag === Tag.Selectedcontent || (tag === Tag.Select && select !== null)) return null;
    if (tag === Tag.Select) select = at;
  }
  return select?.hasAttribute("multiple") ? null : select;
}

function takesSelection(option: Element, select: Select): boolean {
  if (option.hasAttribute("selected")) return true;
  return select.selected === null && select.isDropDown && !option.matches("[disabled], optgroup[disabled] *");
}

/**
 * While a page is parsed, keeps each `<selectedcontent>` a copy of its select's chosen option.
 *
 * https://html.spec.whatwg.org/multipage/form-elements.html#the-selectedcontent-element
 */
export class SelectedContents {
  private readonly selects = new Map<Element | null, Select>();
  private readonly countNodes: (count: number) => void;

  /** The element that a fragment is being parsed for. */
  private readonly context: Element | null;

  constructor(countNodes: (count: number) => void, context: Element | null) {
    this.context = context;
    this.countNodes = countNodes;
  }

  mirrorInserted(mirror: Element): void {
    const element = selectOfMirror(mirror);
    if (element === null) return;
    const select = this.selects.get(element) ?? this.track(element);
    select.mirrors.push(mirror);
    // Outside a document, Chromium copies only when an option ends: not for a new mirror, nor for a lost option.
    if (select.selected !== null && this.willBeInDocument(mirror)) this.copy(select.selected, mirror);
  }

  optionFinished(option: Element): void {
    if (!isHtmlElement(option, "option")) return;
    const select = this.selects.get(selectOfOption(option));
    if (select === undefined || !takesSelection(option, select)) return;
    select.selected = option;
    for (const mirror of select.mirrors) this.copy(option, mirror);
    // An option inside a mirror has just removed itself.
    if (selectOfOption(option) === null) {
      select.selected = null;
      for (const mirror of select.mirrors) if (mirror.isConnected) unlinkChildren(mirror);
    }
  }

  /** A browser copies again when it inserts a fragment into a document. A template's content never gets there. */
  private willBeInDocument(mirror: Element): boolean {
    if (mirror.isConnected) return true;
    const { context } = this;
    if (!context?.isConnected) return false;
    return !context.$$content && mirror.ownerDocument === context.ownerDocument;
  }

  private track(element: Element): Select {
    const isDropDown = !(Number.parseInt(element.getAttribute("size") ?? "", 10) > 1);
    const select: Select = { mirrors: [], isDropDown, selected: null };
    for (const option of filterDescendants(element, (each) => each.$$name.tag === Tag.Option)) {
      if (selectOfOption(option) === element && takesSelection(option, select)) select.selected = option;
    }
    this.selects.set(element, select);
    return select;
  }

  private copy(option: Element, mirror: Element): void {
    unlinkChildren(mirror);
    // Reading the originals first lets all copies share their strings. Even an empty copy counts, or many options and
    // many mirrors would multiply without limit.
    let weight = 1;
    const trees: Node[] = [option];
    for (const tree of trees) {
      for (let node = tree.firstChild; node !== null; node = nextInTree(node, tree)) {
        weight += isElement(node) ? 1 + node.$$attributeList.length : Number(node.nodeValue !== null);
        const { content, shadowRoot } = node.$$extras ?? {};
        trees.push(...[content, shadowRoot].filter((inner) => inner !== null && inner !== undefined));
      }
    }
    this.countNodes(weight);
    copyChildren([[option, mirror]]);
  }
}

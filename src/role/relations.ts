import { splitTokens } from "../css/ascii.ts";
import { type DomElement, type DomNode, type DomParent, isElement } from "../css/dom.ts";
import type { FlatTree } from "../css/flat-tree.ts";
import { addTo, memoized } from "../css/remember.ts";
import { settleClaims } from "./ownership.ts";

const LABELABLE = "button,input:not([type=hidden i]),meter,output,progress,select,textarea";
const MAY_BE_LABELABLE = /^(button|input|meter|output|progress|select|textarea)$|-/;

interface LiveLabel extends DomElement {
  readonly control?: DomElement | null;
}

/** What elements have to do with each other by `id`. Each index is made for one tree, when it is first needed. */
export class Relations {
  readonly #tree: FlatTree;
  readonly #canOwn: (owner: DomElement, owned: DomElement) => boolean;

  readonly #searches = memoized((root: DomParent) =>
    memoized((selector: string) => {
      const inside = Array.from(root.querySelectorAll(selector));
      return new Set(isElement(root) && root.matches(selector) ? [root, ...inside] : inside);
    }),
  );

  readonly #ids = memoized(
    (root: DomParent) =>
      new Map([...this.#search(root, "[id]")].reverse().map((each) => [each.getAttribute("id"), each])),
  );

  readonly #labels = memoized((root: DomParent) => {
    const labels = new Map<DomElement | null | undefined, DomElement[]>();
    for (const label of this.#search(root, "label")) addTo(labels, this.#controlOf(label), label);
    return labels;
  });

  readonly #ownership = memoized((root: DomParent) =>
    settleClaims(
      [...this.#search(root, "[aria-owns]")].flatMap((owner) =>
        this.referencedBy(owner, "aria-owns").map((target) => [owner, target] as const),
      ),
      this.#canOwn,
    ),
  );

  readonly #images = memoized(
    (root: DomParent) =>
      new Map([...this.#search(root, "img[usemap]")].reverse().map((each) => [each.getAttribute("usemap"), each])),
  );

  constructor(tree: FlatTree, canOwn: (owner: DomElement, owned: DomElement) => boolean) {
    this.#tree = tree;
    this.#canOwn = canOwn;
  }

  /** All that a CSS selector matches in a node's tree. One search is much cheaper than asking each element. */
  #search(near: DomNode, selector: string): ReadonlySet<DomElement> {
    return this.#searches(this.#tree.rootOf(near))(selector);
  }

  /** Like `matches`, for a state that depends on other elements. */
  isIn(element: DomElement, selector: string): boolean {
    return this.#search(element, selector).has(element);
  }

  byId(near: DomElement, id: string): DomElement | null {
    const root: DomParent & { getElementById?(id: string): DomElement | null } = this.#tree.rootOf(near);
    return root.getElementById ? root.getElementById(id) : (this.#ids(root).get(id) ?? null);
  }

  /** The elements that an attribute lists by `id`, or that a script has set in its place. */
  referencedBy(element: DomElement, attribute: string): readonly DomElement[] {
    const ids = element.getAttribute(attribute);
    if (ids === null) return [];
    if (ids !== "") return splitTokens(ids).flatMap((id) => this.byId(element, id) ?? []);
    const property = attribute === "aria-describedby" ? "ariaDescribedByElements" : "ariaLabelledByElements";
    return (attribute === "aria-owns" ? null : Reflect.get(element, property)) ?? [];
  }

  /** What `aria-labelledby` lists. Chromium also takes the American spelling. */
  labelledBy(element: DomElement): readonly DomElement[] {
    return this.referencedBy(element, element.hasAttribute("aria-labelledby") ? "aria-labelledby" : "aria-labeledby");
  }

  /** Only a live DOM's `control` knows of form-associated elements. An id is looked up first: jsdom's would walk the tree. */
  #controlOf(label: LiveLabel): DomElement | null | undefined {
    const id = label.getAttribute("for");
    if (id === null) return label.control ?? label.querySelector(LABELABLE);
    const named = this.byId(label, id);
    return named === null || named.matches(LABELABLE) ? named : label.control;
  }

  labelsOf(element: DomElement): readonly DomElement[] {
    if (!MAY_BE_LABELABLE.test(element.localName)) return [];
    return this.#labels(this.#tree.rootOf(element)).get(element) ?? [];
  }

  /** The first image that uses a `<map>` by its name, or else by its id. */
  imageUsing(map: DomElement): DomElement | undefined {
    const images = this.#images(this.#tree.rootOf(map));
    return images.get(`#${map.getAttribute("name")}`) ?? images.get(`#${map.getAttribute("id")}`);
  }

  ownerOf(element: DomElement): DomElement | undefined {
    return element.hasAttribute("id") ? this.#ownership(this.#tree.rootOf(element)).owners.get(element) : undefined;
  }

  /** An element's children in the accessibility tree, hidden ones included. */
  childrenOf(parent: DomParent): DomNode[] {
    const children = this.#tree.childrenOf(parent).filter((child) => !isElement(child) || !this.ownerOf(child));
    if (!isElement(parent) || !parent.hasAttribute("aria-owns")) return children;
    return children.concat(this.#ownership(this.#tree.rootOf(parent)).owned.get(parent) ?? []);
  }
}

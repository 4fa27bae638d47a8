import { type Styles, stylesFor } from "../css/cascade/styles.ts";
import type { DomElement, DomNode } from "../css/dom.ts";
import { FlatTree } from "../css/flat-tree.ts";
import { imageOf, inheritedAnswer, isInert, isMuted, isUndisplayed, isWithheld } from "./hiding.ts";
import { computeName } from "./name.ts";
import { memoized, Relations } from "./relations.ts";
import { computeRole, isMain, isSectioning } from "./roles.ts";

/** Answers questions about the elements of a tree that does not change meanwhile, and remembers what it works out. */
export class Inspector {
  readonly tree: FlatTree = new FlatTree();
  readonly styles: Styles;
  readonly relations: Relations = new Relations(
    this.tree,
    (owner, owned) => this.isRendered(owner) && !this.isInMutedMarkup(owner) && this.isRendered(owned),
  );

  readonly roleOf: (element: DomElement) => string | null = memoized((element) => computeRole(element, this));
  readonly nameOf: (element: DomElement) => string = memoized((element) => computeName(element, this));

  /** Whether neither it nor anything around it is left off the screen. */
  readonly isRendered: (element: DomElement) => boolean = inheritedAnswer<boolean>(
    this,
    (element, parent, isParentRendered = true) =>
      isParentRendered &&
      !this.tree.isLeftOut(element) &&
      !(parent && isWithheld(element, parent, this)) &&
      !isUndisplayed(element, this),
  );

  readonly isInSection: (element: DomElement) => boolean = this.atOrInside(isSectioning);
  readonly isInMain: (element: DomElement) => boolean = this.atOrInside(isMain);

  readonly isAriaDisabled: (element: DomElement) => boolean = inheritedAnswer<boolean>(
    this,
    (element, _, outer = false) => {
      const own = element.getAttribute("aria-disabled")?.toLowerCase();
      return own === "true" || (own !== "false" && outer);
    },
  );

  private readonly isInMutedMarkup = this.atOrInside(isMuted);

  /** An element that `aria-owns` takes elsewhere leaves its parent's `aria-hidden` behind. */
  private readonly isInMuted = inheritedAnswer<boolean>(
    this,
    (element, _, outer = false) => isMuted(element) || (outer && !this.relations.ownerOf(element)),
  );

  /** While a modal dialog is open, all else is inert. */
  private readonly isInInert = inheritedAnswer<boolean>(
    this,
    (element, _, outer = this.modals().length > 0) =>
      isInert(element, this) || (outer && element !== this.modals().at(-1)),
  );

  private readonly node: DomNode;
  private openModals: DomElement[] | undefined;

  constructor(node: DomNode) {
    this.node = node;
    this.styles = stylesFor(node, this.tree);
  }

  /** Whether an element is missing from the accessibility tree, by its own doing or an ancestor's. */
  isHidden(element: DomElement): boolean {
    if (element.localName === "area") {
      const image = imageOf(element, this);
      if (image === undefined || this.isHidden(image)) return true;
    }
    return (
      this.isInMuted(element) ||
      !this.isRendered(element) ||
      this.styles(element, "visibility") !== "visible" ||
      this.isInInert(element)
    );
  }

  private atOrInside(passes: (element: DomElement) => boolean): (element: DomElement) => boolean {
    return inheritedAnswer<boolean>(this, (element, _, outer = false) => outer || passes(element));
  }

  private modals(): DomElement[] {
    const document = this.node.ownerDocument ?? this.node;
    // Only a DOM with `showModal` can have one, and the others may not know the selector.
    this.openModals ??= Reflect.get(document, "defaultView")?.HTMLDialogElement?.prototype.showModal
      ? [...this.relations.search(document, "dialog:modal")]
      : [];
    return this.openModals;
  }
}

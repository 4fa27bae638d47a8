import { renderingWindow, stylesFor } from "../css/cascade/styles.ts";
import type { Styles } from "../css/cascade/types.ts";
import type { DomElement, DomNode } from "../css/dom.ts";
import { FlatTree } from "../css/flat-tree.ts";
import { memoized } from "../css/remember.ts";
import { ariaAttribute } from "./elements.ts";
import { imageOf, inheritedAnswer, isInert, isMuted, isUndisplayed, isWithheld } from "./hiding.ts";
import { topModal } from "./modal.ts";
import { computeName } from "./name.ts";
import { Relations } from "./relations.ts";
import { computeRole, isMain, isSectioning } from "./roles.ts";

/** Answers questions about the elements of a tree that does not change meanwhile, and remembers what it works out. */
export class Inspector {
  readonly tree: FlatTree = new FlatTree();
  readonly styles: Styles;
  /** Put off, since finding it may take a walk that a question about a role does not need. */
  readonly #modal: () => DomElement | null;
  readonly #canAskBrowser: boolean;
  readonly relations: Relations = new Relations(
    this.tree,
    (owner, owned) => this.isRendered(owner) && !this.#isInMutedMarkup(owner) && this.isRendered(owned),
  );

  readonly roleOf: (element: DomElement) => string | null = memoized((element) => computeRole(element, this));
  readonly nameOf: (element: DomElement) => string = memoized((element) =>
    computeName(element, this, this.isHidden(element)),
  );

  /** The texts of labelling elements, by the `visibility` of a hidden element that asks. `null` is not to be shared. */
  readonly labelTexts: (asker: string | false) => Map<DomElement, string | null> = memoized(() => new Map());

  /** Whether neither it nor anything around it is left off the screen. */
  readonly isRendered: (element: DomElement) => boolean = inheritedAnswer<boolean>(
    this,
    (element, parent, isParentRendered = true) =>
      isParentRendered &&
      !this.tree.isLeftOut(element) &&
      !(parent && isWithheld(element, parent, this)) &&
      !isUndisplayed(element, this),
  );

  readonly isInSection: (element: DomElement) => boolean = this.#atOrInside(isSectioning);
  readonly isInMain: (element: DomElement) => boolean = this.#atOrInside(isMain);

  readonly isAriaDisabled: (element: DomElement) => boolean = inheritedAnswer<boolean>(
    this,
    (element, _, outer = false) => {
      const own = ariaAttribute(element, "aria-disabled")?.toLowerCase();
      return own === "true" || (own !== "false" && outer);
    },
  );

  readonly #isInMutedMarkup = this.#atOrInside(isMuted);

  /** An element that `aria-owns` takes elsewhere leaves its parent's `aria-hidden` behind. */
  readonly #isInMuted = inheritedAnswer<boolean>(
    this,
    (element, _, outer = false) => isMuted(element) || (outer && !this.relations.ownerOf(element)),
  );

  /** While a modal dialog is open, all else is inert. */
  readonly #isInInert = inheritedAnswer<boolean>(
    this,
    (element, _, outer = this.#modal() !== null) => isInert(element, this) || (outer && element !== this.#modal()),
  );

  /** `isFlat` promises that no shadow root is around any element that will be asked about. */
  constructor(node: DomNode, isFlat = false) {
    const view = renderingWindow(node);
    this.styles = stylesFor(this.tree, view);
    this.#modal = memoized<void, DomElement | null>(() => topModal(node, this.tree, isFlat, view !== null));
    this.#canAskBrowser =
      isFlat && view !== null && !this.#modal() && "checkVisibility" in view.document.documentElement;
  }

  /** Whether an element is missing from the accessibility tree, by its own doing or an ancestor's. */
  readonly isHidden: (element: DomElement) => boolean = memoized((element) => {
    // A browser knows at once whether an element has a box, which nearly always settles it.
    // A form is not asked, since a field may be named "closest".
    const canAsk = this.#canAskBrowser && element.localName !== "form";
    if (canAsk && !element.closest("[aria-hidden],[inert],canvas,map,select,svg")) {
      const hasBox = (element as unknown as Element).checkVisibility({ visibilityProperty: true });
      if (hasBox || this.styles(element, "display") !== "contents") return !hasBox || isInert(element, this);
    }
    if (element.localName === "area") {
      const image = imageOf(element, this);
      if (image === undefined || this.isHidden(image)) return true;
    }
    return (
      this.#isInMuted(element) ||
      !this.isRendered(element) ||
      this.styles(element, "visibility") !== "visible" ||
      this.#isInInert(element)
    );
  });

  #atOrInside(passes: (element: DomElement) => boolean): (element: DomElement) => boolean {
    return inheritedAnswer<boolean>(this, (element, _, outer = false) => outer || passes(element));
  }
}

// Which pseudo-classes and pseudo-elements exist, and which may follow which. The standards leave much of this
// open, so the lists are those of Chromium 156.
import { wordSet } from "./ascii.ts";

const USER_ACTION = "active focus focus-visible focus-within hover";
const SCROLLBAR_STATE = `corner-present decrement double-button end horizontal increment no-button single-button start
  vertical`;
const TREE_POSITION = "empty first-child first-of-type host last-child last-of-type only-child only-of-type root scope";

/** Pseudo-classes that take no argument. */
export const PSEUDO_CLASSES = wordSet(`${USER_ACTION} ${SCROLLBAR_STATE} ${TREE_POSITION}
  active-view-transition any-link autofill checked current default defined disabled enabled fullscreen future granted
  in-range indeterminate interest-source interest-target invalid link modal open optional out-of-range past
  picture-in-picture placeholder-shown popover-open read-only read-write required target target-after target-before
  target-current unbounded user-invalid user-valid valid visited window-inactive xr-overlay
  -webkit-any-link -webkit-autofill -webkit-drag -webkit-full-page-media -webkit-full-screen
  -webkit-full-screen-ancestor -internal-autofill-previewed -internal-autofill-selected -internal-dialog-in-top-layer
  -internal-popover-in-top-layer -internal-relative-anchor`);

/** Pseudo-elements that may be written with one colon. */
export const LEGACY_PSEUDO_ELEMENTS = wordSet("after before first-letter first-line");

/** Pseudo-elements that take all that a real element does, except what depends on its place in the tree. */
const ELEMENT_BACKED = "details-content part() permission-icon picker() select-listbox";
const VIEW_TRANSITION_PARTS = `view-transition-group() view-transition-group-children() view-transition-image-pair()
  view-transition-new() view-transition-old()`;

const PSEUDO_ELEMENTS = wordSet(`${ELEMENT_BACKED} ${VIEW_TRANSITION_PARTS}
  after backdrop before checkmark column cue cue() file-selector-button first-letter first-line grammar-error
  highlight() interest-button marker picker-icon placeholder scroll-button() scroll-marker scroll-marker-group
  search-text selection slotted() spelling-error target-text view-transition`);

const elementBacked = wordSet(ELEMENT_BACKED);
const viewTransitionParts = wordSet(VIEW_TRANSITION_PARTS);
const userAction = wordSet(USER_ACTION);
const scrollbarParts = wordSet(`-webkit-resizer -webkit-scrollbar -webkit-scrollbar-button -webkit-scrollbar-corner
  -webkit-scrollbar-thumb -webkit-scrollbar-track -webkit-scrollbar-track-piece`);
const afterScrollbarPart = wordSet(`${SCROLLBAR_STATE} active disabled enabled hover window-inactive`);
const neverAfterElementBacked = wordSet(`${SCROLLBAR_STATE} ${TREE_POSITION} current has() host() host-context()
  nth-child() nth-last-child() nth-last-of-type() nth-of-type() -webkit-any()`);
const afterSlotted = wordSet(`${VIEW_TRANSITION_PARTS} after backdrop before checkmark details-content
  file-selector-button interest-button marker permission-icon picker() picker-icon placeholder select-listbox
  view-transition`);

// In what follows, the name of a functional pseudo ends in "()".

export function isPseudoElement(name: string): boolean {
  if (PSEUDO_ELEMENTS.has(name)) return true;
  // https://drafts.csswg.org/selectors-4/#compat
  return name.startsWith("-webkit-") && !name.endsWith("()") && !PSEUDO_CLASSES.has(name);
}

export function isViewTransitionPart(name: string): boolean {
  return viewTransitionParts.has(name);
}

export function allowsPseudoClass(pseudoElement: string, name: string): boolean {
  if (pseudoElement === "slotted()" || pseudoElement === "column") return false;
  if (name === "is()" || name === "where()" || name === "not()") return true;
  if (elementBacked.has(pseudoElement)) return !neverAfterElementBacked.has(name);
  if (scrollbarParts.has(pseudoElement)) return afterScrollbarPart.has(name);
  if (viewTransitionParts.has(pseudoElement)) return name === "only-child";
  switch (pseudoElement) {
    case "selection":
      return name === "window-inactive";
    case "search-text":
      return name === "current";
    case "scroll-marker":
      return userAction.has(name) || name.startsWith("target-");
    case "scroll-marker-group":
      return name === "hover" || name === "focus-within";
    case "scroll-button()":
      return userAction.has(name) || name === "enabled" || name === "disabled";
    case "cue":
    case "file-selector-button":
      return userAction.has(name);
    default:
      return pseudoElement.startsWith("-webkit-") && userAction.has(name);
  }
}

export function allowsPseudoElement(pseudoElement: string, name: string): boolean {
  if (elementBacked.has(pseudoElement)) return name !== "part()" && name !== "slotted()" && name !== "cue()";
  if (pseudoElement === "slotted()") return afterSlotted.has(name);
  if (pseudoElement === "column") return name === "scroll-marker";
  return (pseudoElement === "before" || pseudoElement === "after") && name === "marker";
}

// https://w3c.github.io/accname/#computation-steps, with Chromium's choices where that leaves room.

import { byWord, wordSet } from "../css/ascii.ts";
import { type DomElement, type DomNode, isElement, isSvg, isText } from "../css/dom.ts";
import { remember } from "../css/remember.ts";
import { KEEPS_CONTENT_TO_ITSELF, NAMED_FROM_CONTENT, NOT_NAMED_BY_TITLE, RANGES, STANDS_APART } from "./aria.ts";
import {
  ariaAttribute,
  childNamed,
  collapse,
  declaredRole,
  inputType,
  isBlank,
  isFocusable,
  isLink,
  isSummary,
  transformed,
} from "./elements.ts";
import { type GeneratedText, generatedText } from "./generated-content.ts";
import { isInert, isMuted, isUndisplayed, isWithheld } from "./hiding.ts";
import type { Inspector } from "./inspector.ts";
import { svgTitle } from "./roles.ts";
import { runSteps, type StepOf } from "./steps.ts";
import { isLayoutTable } from "./tables.ts";
import { nativeValue, rangeValue, selectedIn } from "./values.ts";

type Step = StepOf<string>;

function run(first: Step): string {
  return collapse(runSteps(first));
}

/** How the computation came to a node. */
interface Route {
  /** Through `aria-labelledby` or `aria-describedby`, which are not followed twice. */
  readonly isReference: boolean;
  /** Through a reference to something hidden, inside which hidden things count. */
  readonly takesHidden: boolean;
}

const DEFAULT_LABELS = byWord({ "Choose File": "file", Reset: "reset", Submit: "image submit" });
const CAPTIONS = byWord({ caption: "table", legend: "fieldset optgroup" });

// Sets, since a pattern is compiled on its first use, and a page's first query would pay for each.
const BOXES = wordSet("br iframe img output progress select wbr");
const NO_TEXT = wordSet("script style template title desc rt");
const NO_GENERATED_CONTENT = wordSet("br embed iframe img input select svg textarea video");
const FIELDS: ReadonlySet<string | null> = wordSet("combobox searchbox spinbutton textbox");

/** Text that an attribute or another element supplies never runs into its neighbours. */
function apart(text: string): string {
  return ` ${text} `;
}

function buttonValue(element: DomElement): string | null {
  return /^(button|reset|submit)$/.test(inputType(element)) ? element.getAttribute("value") : null;
}

/** The name that an element carries in its markup. Even an empty one ends the search. */
function ownName(element: DomElement, inspector: Inspector): string | null {
  const attribute = (name: string): string | null => element.getAttribute(name);
  const type = inputType(element);
  const usual = DEFAULT_LABELS.get(type) ?? null;
  if (type === "image") return attribute("alt") || (attribute("value") ?? (attribute("title") || usual));
  if (type !== "") return buttonValue(element) ?? usual;
  switch (element.localName) {
    case "area":
      return isLink(element) ? attribute("alt") : null;
    case "img":
      return attribute("alt");
    case "optgroup":
      return attribute("label");
    case "option":
      return attribute("label") || element.textContent;
    case "table":
      return attribute("summary") || null;
    default:
      return isSvg(element) ? svgTitle(element, inspector) || attribute("xlink:title") : null;
  }
}

function holdsValue(role: string | null): boolean {
  return RANGES.has(role) || FIELDS.has(role) || role === "listbox";
}

/** Whether an element's text counts towards the name of one around it. */
function lendsContent(element: DomElement, role: string | null): boolean {
  if (!KEEPS_CONTENT_TO_ITSELF.has(role)) return true;
  if (declaredRole(element) !== null) return false;
  // The parts of a table are reached only if the table itself lends its text.
  return (
    isSvg(element) ||
    /^(address|details|footer|tbody|tfoot|thead|tr)$/.test(element.localName) ||
    isLayoutTable(element)
  );
}

/** The last resorts: the tooltip, unless it only repeats the text or may not name this role, and a field's hint. */
function hintOf(element: DomElement, role: string | null, isReference: boolean): string | null {
  const title = element.getAttribute("title") ?? "";
  const isField = FIELDS.has(role);
  if (!isBlank(title)) {
    const mayHaveTitle =
      isReference || !NOT_NAMED_BY_TITLE.has(role) || isFocusable(element) || element.localName.includes("-");
    const repeatsText =
      !isField && !NAMED_FROM_CONTENT.has(role) && collapse(title) === collapse(element.textContent ?? "");
    if (mayHaveTitle && !repeatsText) return title;
  }
  if (!isField) return null;
  return (
    (/^(input|textarea)$/.test(element.localName) && element.getAttribute("placeholder")) ||
    ariaAttribute(element, "aria-placeholder")
  );
}

/** A child's text, with the spaces that keep it from running into its neighbours'. */
function spaced(text: string, child: DomElement, { styles, roleOf }: Inspector): string {
  const display = styles(child, "display");
  const role = roleOf(child);
  if (STANDS_APART.has(role) || (role !== "none" && BOXES.has(child.localName))) return apart(text);
  if (display === "inline" || display === "ruby") return text;
  // An empty box within the line leaves no trace.
  return display.startsWith("inline") && isBlank(text) ? "" : apart(text);
}

/** The text that runs into a node from before it, which decides whether the node starts a word. */
function textBefore(node: DomNode, { styles }: Inspector): string {
  const isInline = (each: DomNode | null): each is DomElement =>
    each !== null && isElement(each) && styles(each, "display") === "inline";
  for (let at = node; ; ) {
    const previous = at.previousSibling;
    if (previous && (isText(previous) || isInline(previous))) return previous.textContent as string;
    if (previous ? isElement(previous) : !isInline(at.parentNode)) return "";
    at = previous ?? (at.parentNode as DomNode);
  }
}

class NameComputation {
  readonly #root: DomElement;
  readonly #inspector: Inspector;
  /** Each node counts once, which also ends cycles. */
  readonly #visited = new Set<DomElement>();
  /** The root is hidden, and what hides it is not held against its labels and content. */
  readonly #asIfShown: boolean;

  constructor(root: DomElement, inspector: Inspector, asIfShown = false) {
    this.#root = root;
    this.#inspector = inspector;
    this.#asIfShown = asIfShown;
  }

  *textOf(element: DomElement, route: Route): Step {
    const inspector = this.#inspector;
    const isRoot = element === this.#root;
    const role = inspector.roleOf(element);
    this.#visited.add(element);

    const labellers = route.isReference ? [] : inspector.relations.labelledBy(element);
    const referenced = labellers.length > 0 ? yield this.joined(labellers, true) : "";
    if (!isBlank(referenced)) return apart(referenced);
    const value = isRoot || !holdsValue(role) ? null : yield this.#embeddedValue(element, role, route);
    if (!isBlank(value)) return apart(value as string);
    const label = ariaAttribute(element, "aria-label");
    if (!isBlank(label)) return apart(label as string);

    if (role !== "none") {
      const labels = inspector.relations.labelsOf(element).filter((each) => !this.#visited.has(each));
      if (labels.length > 0) return apart(yield this.joined(labels, false));
      const captionName = CAPTIONS.get(element.localName);
      const caption = captionName && childNamed(element, captionName);
      const captionText = caption ? yield this.joined([caption], false) : "";
      const own = isBlank(captionText) ? ownName(element, inspector) : captionText;
      if (own !== null) return apart(own);
    }

    // A field that lists itself in `aria-labelledby` gives its text, and a `<select>` nothing.
    if (isRoot && route.isReference && /^(input|select|textarea)$/.test(element.localName) && !RANGES.has(role)) {
      const own =
        element.localName === "select" || !holdsValue(role) ? "" : yield this.#embeddedValue(element, role, route);
      return own || (hintOf(element, role, true) ?? "");
    }
    const takesContent = isRoot ? NAMED_FROM_CONTENT.has(role) || isSummary(element) : lendsContent(element, role);
    const content = value === null && (takesContent || route.isReference) ? yield this.#contentOf(element, route) : "";
    // Looking at the text copies it, which at every level of a deep tree would be quadratic.
    const hint =
      (element.hasAttribute("title") || FIELDS.has(role)) &&
      isBlank(content) &&
      hintOf(element, role, route.isReference);
    return hint ? apart(hint) : content;
  }

  /** The text of the elements that label or describe another. */
  *joined(elements: readonly DomElement[], isReference: boolean): Step {
    let text = "";
    for (const element of elements) {
      const isHidden = this.#asIfShown
        ? isUndisplayed(element, this.#inspector) || isMuted(element)
        : this.#inspector.isHidden(element);
      if (!isReference && (isHidden || this.#visited.has(element))) continue;
      text += apart(yield this.textOf(element, { isReference, takesHidden: isHidden }));
    }
    return text;
  }

  /** Whether it has met nothing that is labelled, and so neither its root nor anything that counts only once. */
  get isSelfContained(): boolean {
    const { relations } = this.#inspector;
    return [...this.#visited].every(
      (each) => relations.labelledBy(each).length + relations.labelsOf(each).length === 0,
    );
  }

  #isVisible(element: DomElement): boolean {
    const { styles } = this.#inspector;
    return (
      styles(element, "visibility") === "visible" || (this.#asIfShown && styles(this.#root, "visibility") !== "visible")
    );
  }

  /** https://w3c.github.io/accname/#comp_embedded_control */
  *#embeddedValue(element: DomElement, role: string | null, route: Route): Step {
    if (RANGES.has(role)) return rangeValue(element, role) ?? "";
    const value = nativeValue(element);
    if (value !== null) return inputType(element) === "password" ? "•".repeat(value.length) : value;
    if (role === "combobox" && !isFocusable(element) && element.localName !== "select") return "";
    if (role !== "listbox" && element.localName !== "select") return yield this.#contentOf(element, route);
    let text = "";
    for (const option of selectedIn(element, this.#inspector)) text += apart(yield this.textOf(option, route));
    return text;
  }

  /** https://w3c.github.io/accname/#comp_name_from_content */
  *#contentOf(element: DomElement, route: Route): Step {
    const inspector = this.#inspector;
    const { styles } = inspector;
    const isVisible = route.takesHidden || this.#isVisible(element);
    // Without boxes there are no lines, so nothing runs together.
    const hasBoxes = !route.takesHidden || inspector.isRendered(element);
    let text = "";
    let lastParent: DomNode | null | undefined;
    for (const child of inspector.relations.childrenOf(element)) {
      // What `aria-owns` brings from elsewhere is on another line.
      if (!hasBoxes || (lastParent && child.parentNode !== lastParent)) text += " ";
      lastParent = child.parentNode;
      if (!route.takesHidden && isWithheld(child, element, inspector)) continue;
      if (isText(child) && isVisible) {
        const transform = styles(element, "text-transform");
        const before = transform === "capitalize" ? textBefore(child, inspector).slice(-1) : "";
        text += transformed(before + child.nodeValue, transform).slice(before.length);
      }
      if (!isElement(child) || NO_TEXT.has(child.localName) || (!route.takesHidden && isUndisplayed(child, inspector)))
        continue;

      const isSkipped =
        (this.#visited.has(child) && !route.isReference) ||
        (!route.takesHidden && (isMuted(child) || (!this.#asIfShown && isInert(child, inspector))));
      // What is inside an invisible element may be made visible again. A slot only stands for what it shows.
      const isPassedThrough = child.localName === "slot" || (!route.takesHidden && !this.#isVisible(child));
      const own = isSkipped ? "" : yield isPassedThrough ? this.#contentOf(child, route) : this.textOf(child, route);
      text += spaced(own, child, inspector);
    }
    if (!hasBoxes || NO_GENERATED_CONTENT.has(element.localName)) return text;

    const before = generatedText(element, "::before", inspector);
    const after = generatedText(element, "::after", inspector);
    const gap = ({ isApart, text: own }: GeneratedText, rest: string): string => (isApart && own && rest ? " " : "");
    text = before.text + gap(before, text) + text;
    return text + gap(after, text) + after.text;
  }
}

/** Most links and headings hold only text, and the general steps take several times as long to find that out. */
function plainText(element: DomElement, { styles }: Inspector): string {
  const isPlain =
    !element.firstElementChild &&
    !element.shadowRoot &&
    element.matches(
      ":is(a[href],h1,h2,h3,h4,h5,h6):not([role],[aria-label],[aria-labelledby],[aria-labeledby],[aria-owns])",
    ) &&
    styles(element, "content", "::before") === "none" &&
    styles(element, "content", "::after") === "none";
  return isPlain ? collapse(transformed(element.textContent as string, styles(element, "text-transform"))) : "";
}

/** Many elements may be labelled by one. Its text is worked out once, unless that could depend on who asks. */
function sharedLabel(element: DomElement, inspector: Inspector, asIfShown: boolean): string {
  const texts = inspector.relations.labelledBy(element).map((labeller) =>
    remember(inspector.labelTexts(asIfShown && inspector.styles(element, "visibility")), labeller, () => {
      const computation = new NameComputation(element, inspector, asIfShown);
      const text = run(computation.joined([labeller], true));
      return computation.isSelfContained ? text : null;
    }),
  );
  return texts.includes(null) ? "" : texts.filter(Boolean).join(" ");
}

/** With `asIfShown`, for an element that is hidden, this is the name that it would have if it were shown. */
export function computeName(element: DomElement, inspector: Inspector, asIfShown = false): string {
  return (
    plainText(element, inspector) ||
    sharedLabel(element, inspector, asIfShown) ||
    run(new NameComputation(element, inspector, asIfShown).textOf(element, { isReference: false, takesHidden: false }))
  );
}

/** https://w3c.github.io/accname/#mapping_additional_nd_description */
export function computeDescription(element: DomElement, inspector: Inspector): string {
  const describers = inspector.relations.referencedBy(element, "aria-describedby");
  const described = run(new NameComputation(element, inspector).joined(describers, true));
  const given = described || collapse(ariaAttribute(element, "aria-description") ?? "");
  if (given !== "") return given;
  const textIn = (child: string): string | null | undefined => childNamed(element, child)?.textContent;
  const name = inspector.nameOf(element);
  const value = buttonValue(element);
  // Chromium counts the title as spent on the name, even though an empty label or value has left that blank.
  const isTitleSpent =
    value === "" ||
    (name === "" &&
      inspector.relations.labelsOf(element).length > 0 &&
      (element.localName !== "button" || isBlank(element.textContent)));
  const unusedNames = [
    ...(isSvg(element) ? [textIn("desc"), textIn("title")] : [textIn("caption")]),
    value,
    isTitleSpent ? null : element.getAttribute("title"),
  ];
  return unusedNames.map((text) => collapse(text ?? "")).find((text) => text && text !== name) ?? "";
}

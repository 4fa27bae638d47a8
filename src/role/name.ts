// https://w3c.github.io/accname/#computation-steps, with Chromium's choices where that leaves room.
import { type DomElement, type DomNode, isElement, isText } from "../css/dom.ts";
import { KEEPS_CONTENT_TO_ITSELF, NAMED_FROM_CONTENT, NOT_NAMED_BY_TITLE, RANGES } from "./aria.ts";
import { childNamed, collapse, inputType, isBlank, isSvg } from "./elements.ts";
import { generatedText } from "./generated-content.ts";
import { isInert, isMuted, isUndisplayed, isWithheld } from "./hiding.ts";
import type { Inspector } from "./inspector.ts";
import { isLayoutTable } from "./tables.ts";
import { nativeValue, rangeValue, selectedIn } from "./values.ts";

/** A step of the computation. It yields the steps that it needs and is given their text, so depth costs no stack. */
type Step = Generator<Step, string, string>;

function run(first: Step): string {
  const steps = [first];
  let text = "";
  while (steps.length > 0) {
    const result = steps[steps.length - 1].next(text);
    if (result.done) {
      text = result.value;
      steps.pop();
    } else steps.push(result.value);
  }
  return collapse(text);
}

/** How the computation came to a node. */
interface Route {
  /** Through `aria-labelledby` or `aria-describedby`, which are not followed twice. */
  readonly isReference: boolean;
  /** Through a reference to something hidden, inside which hidden things count. */
  readonly takesHidden: boolean;
}

const DIRECT: Route = { isReference: false, takesHidden: false };

const DEFAULT_LABELS = new Map([
  ["file", "Choose File"],
  ["image", "Submit"],
  ["reset", "Reset"],
  ["submit", "Submit"],
]);

const CAPTIONS = new Map([
  ["fieldset", "legend"],
  ["table", "caption"],
]);

const NO_TEXT = /^(script|style|template|noscript|title|desc)$/;
const NO_GENERATED_CONTENT = /^(br|embed|iframe|img|input|select|svg|textarea|video)$/;

/** Text that an attribute or another element supplies never runs into its neighbours. */
function apart(text: string): string {
  return ` ${text} `;
}

function transformed(text: string, transform: string): string {
  if (transform === "uppercase") return text.toUpperCase();
  if (transform === "lowercase") return text.toLowerCase();
  return transform === "capitalize"
    ? text.replace(/(?<![\p{L}\p{N}'’_])\p{Ll}/gu, (first) => first.toUpperCase())
    : text;
}

/** The name that a button made with `<input>`, an image or an option carries in an attribute. */
function attributeName(element: DomElement): string | null {
  const attribute = (name: string): string | null => element.getAttribute(name);
  const type = inputType(element);
  if (type === "image")
    return attribute("alt") || attribute("value") || attribute("title") || (DEFAULT_LABELS.get(type) ?? null);
  if (type === "file") return DEFAULT_LABELS.get(type) ?? null;
  if (/^(button|reset|submit)$/.test(type)) return attribute("value") ?? DEFAULT_LABELS.get(type) ?? null;
  if (/^(img|area)$/.test(element.localName)) return attribute("alt");
  if (/^opt(ion|group)$/.test(element.localName)) return attribute("label");
  if (element.localName === "table") return attribute("summary");
  return isSvg(element) ? childNamed(element, "title")?.textContent || attribute("xlink:title") : null;
}

class NameComputation {
  private readonly root: DomElement;
  private readonly inspector: Inspector;
  /** Each node counts once, which also ends cycles. */
  private readonly visited = new Set<DomNode>();

  constructor(root: DomElement, inspector: Inspector) {
    this.root = root;
    this.inspector = inspector;
  }

  *textOf(element: DomElement, route: Route): Step {
    const { inspector } = this;
    const isRoot = element === this.root;
    const role = inspector.roleOf(element);
    this.visited.add(element);

    if (!route.isReference) {
      const referenced = yield this.joined(inspector.relations.labelledBy(element), true);
      if (!isBlank(referenced)) return apart(referenced);
    }
    const value = isRoot ? null : yield* this.embeddedValue(element, role, route);
    if (!isBlank(value)) return apart(value as string);
    const label = element.getAttribute("aria-label");
    if (!isBlank(label)) return apart(label as string);

    if (role !== "none") {
      const caption = childNamed(element, CAPTIONS.get(element.localName) ?? "");
      const labels = caption ? [caption] : inspector.relations.labelsOf(element);
      const native = labels.length > 0 ? yield this.joined(labels, false) : "";
      if (!isBlank(native)) return apart(native);
      const own = attributeName(element);
      if (!isBlank(own)) return apart(own as string);
    }

    const isNamedByContent = NAMED_FROM_CONTENT.has(role) || element.localName === "summary";
    const lendsContent = !KEEPS_CONTENT_TO_ITSELF.has(role) || isLayoutTable(element);
    const hasContent = value === null && (route.isReference || (isRoot ? isNamedByContent : lendsContent));
    const content = hasContent ? yield this.contentOf(element, route) : "";
    if (!isBlank(content)) return content;

    const title = NOT_NAMED_BY_TITLE.has(role) && !route.isReference ? null : element.getAttribute("title");
    const isField = /^(input|textarea)$/.test(element.localName) || role === "textbox" || role === "searchbox";
    const hint = isField ? element.getAttribute("placeholder") || element.getAttribute("aria-placeholder") : null;
    const last = isBlank(title) ? hint : title;
    return last ? apart(last) : content;
  }

  /** The text of the elements that label or describe another. */
  *joined(elements: readonly DomElement[], isReference: boolean): Step {
    let text = "";
    for (const element of elements) {
      const isHidden = this.inspector.isHidden(element);
      if (!isReference && (isHidden || this.visited.has(element))) continue;
      text += apart(yield this.textOf(element, { isReference, takesHidden: isHidden }));
    }
    return text;
  }

  /** https://w3c.github.io/accname/#comp_embedded_control */
  private *embeddedValue(
    element: DomElement,
    role: string | null,
    route: Route,
  ): Generator<Step, string | null, string> {
    if (RANGES.has(role)) return rangeValue(element) ?? "";
    if (!/^(combobox|listbox|searchbox|textbox)$/.test(role ?? "")) return null;
    const value = nativeValue(element);
    if (value !== null) return inputType(element) === "password" ? "•".repeat(value.length) : value;
    if (role !== "listbox" && element.localName !== "select") return yield this.contentOf(element, route);
    let text = "";
    for (const option of selectedIn(element, this.inspector)) text += apart(yield this.textOf(option, route));
    return text;
  }

  /** https://w3c.github.io/accname/#comp_name_from_content */
  private *contentOf(element: DomElement, route: Route): Step {
    const { inspector } = this;
    const { styles } = inspector;
    const isVisible = route.takesHidden || styles(element, "visibility") === "visible";
    const hasBoxes =
      !NO_GENERATED_CONTENT.test(element.localName) && (!route.takesHidden || inspector.isRendered(element));
    let text = hasBoxes ? generatedText(element, "::before", inspector) : "";

    for (const child of inspector.relations.childrenOf(element)) {
      if (!route.takesHidden && isWithheld(child, element, inspector)) continue;
      if (isText(child) && isVisible) text += transformed(child.nodeValue as string, styles(element, "text-transform"));
      if (!isElement(child) || NO_TEXT.test(child.localName) || (this.visited.has(child) && !route.isReference))
        continue;
      if (!route.takesHidden && (isMuted(child) || isUndisplayed(child, inspector) || isInert(child, inspector)))
        continue;

      // What is inside an invisible element may be made visible again. A slot only stands for what it shows.
      const isPassedThrough =
        child.localName === "slot" || (!route.takesHidden && styles(child, "visibility") !== "visible");
      const own = yield isPassedThrough ? this.contentOf(child, route) : this.textOf(child, route);
      const isInline = /^(inline|contents|ruby)$/.test(styles(child, "display")) && child.localName !== "br";
      text += isInline ? own : apart(own);
    }
    return hasBoxes ? text + generatedText(element, "::after", inspector) : text;
  }
}

export function computeName(element: DomElement, inspector: Inspector): string {
  const route = inspector.isHidden(element) ? { isReference: false, takesHidden: true } : DIRECT;
  return run(new NameComputation(element, inspector).textOf(element, route));
}

/** https://w3c.github.io/accname/#mapping_additional_nd_description */
export function computeDescription(element: DomElement, inspector: Inspector): string {
  const describers = inspector.relations.referencedBy(element, "aria-describedby");
  const described = run(new NameComputation(element, inspector).joined(describers, true));
  const given = described || collapse(element.getAttribute("aria-description") ?? "");
  if (given !== "") return given;
  const textIn = (name: string): string | null | undefined => childNamed(element, name)?.textContent;
  const unusedNames = [
    ...(isSvg(element) ? [textIn("desc"), textIn("title")] : [textIn("caption")]),
    /^(button|reset|submit)$/.test(inputType(element)) ? element.getAttribute("value") : null,
    element.getAttribute("title"),
  ];
  return (
    unusedNames.map((text) => collapse(text ?? "")).find((text) => text && text !== inspector.nameOf(element)) ?? ""
  );
}

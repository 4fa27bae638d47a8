import { quote } from "../../css/errors.ts";
import { emptyStep, type Step } from "./parse.ts";

const MAX_ELEMENTS = 100_000;

/** Of attributes and markup, over all copies: a long value times a high count would use up the memory as well. */
const MAX_CHARACTERS = 100_000_000;

export interface Plan {
  readonly step: Step;
  /** How many elements the step makes in all. */
  readonly copies: number;
  readonly children: Plan[];
}

/** The element that has to come between a table and this child of it, if any. */
function sectionFor(tag: string): string | null {
  if (/^(caption|colgroup|thead|tbody|tfoot)$/i.test(tag)) return null;
  return /^col$/i.test(tag) ? "colgroup" : "tbody";
}

function sizeOf({ classes, attributes, markup }: Step): number {
  return [...classes, ...[...attributes].flat(), markup].join("").length;
}

/** Arranges the steps as a tree, and refuses one that is too large while nothing has been made yet. */
export function planSteps(steps: readonly Step[], selector: string): Plan[] {
  let elements = 0;
  let characters = 0;

  function refuse(limit: number, unit: string): never {
    throw new RangeError(
      `${quote(selector)} would make more than ${limit.toLocaleString("en")} ${unit}. ` +
        "Lower its counts, which multiply as they nest, or expand it in parts.",
    );
  }

  function add(parent: Plan, step: Step): Plan {
    // A count can be long enough to read as Infinity, and 0 times that is NaN.
    const copies = parent.copies === 0 ? 0 : parent.copies * step.count;
    const startTags = step.markup?.match(/<[a-z]/gi)?.length ?? 0;
    elements += copies * (1 + startTags);
    if (elements > MAX_ELEMENTS) refuse(MAX_ELEMENTS, "elements");
    characters += copies * sizeOf(step);
    if (characters > MAX_CHARACTERS) refuse(MAX_CHARACTERS, "characters");
    const plan: Plan = { step, copies, children: [] };
    // Left out if it makes nothing, or every copy of the parent would visit it in vain.
    if (copies > 0) parent.children.push(plan);
    return plan;
  }

  const root: Plan = { step: emptyStep(""), copies: 1, children: [] };
  let parent = root;
  let previous = root;
  let section: Plan | null = null;
  for (const step of steps) {
    if (!step.isSibling) {
      parent = previous;
      section = null;
    }
    const sectionTag = /^table$/i.test(parent.step.tag) ? sectionFor(step.tag) : null;
    if (sectionTag === null) section = null;
    else if (section?.step.tag !== sectionTag) section = add(parent, emptyStep(sectionTag));
    previous = add(section ?? parent, step);
  }
  return root.children;
}

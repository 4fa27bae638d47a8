// Compares a template with an outline, by the rules of Playwright's toMatchAriaSnapshot.

import { roleNamed } from "../../role/aria.ts";
import { runSteps, type StepOf } from "../../role/steps.ts";
import type { Entry } from "./parse.ts";

type Comparison = StepOf<boolean>;

/** YAML cannot tell the text `/docs/` from a regular expression, so either reading may match. */
function valueMatches(expected: string, actual: string): boolean {
  if (expected === actual) return true;
  if (!/^\/.+\/$/s.test(expected)) return false;
  try {
    return new RegExp(expected.slice(1, -1)).test(actual);
  } catch {
    // Then it is only text.
    return false;
  }
}

function keyMatches({ role, name, states, value }: Entry, actual: Entry): boolean {
  if ((roleNamed(role) ?? role) !== actual.role || !valueMatches(value, actual.value)) return false;
  const actualName = String(actual.name ?? "");
  if (name !== null && (typeof name === "string" ? name !== actualName : actualName.search(name) < 0)) return false;
  return [...states].every(([state, expected]) => (actual.states.get(state) ?? "false") === expected);
}

class Matching {
  /** Of all the attempts, the one that got furthest into the template best explains a failure. */
  reason = "";
  private progress = -1;

  *compareChildren(template: Entry, actual: Entry, isInheritedEqual: boolean): Comparison {
    const mode = template.childMode ?? (isInheritedEqual ? "deep-equal" : "contain");
    const candidates = actual.children;
    let next = 0;
    for (const child of template.children) {
      // Taking the first that fits leaves the most for the entries after it.
      const end = mode === "contain" ? candidates.length : Math.min(next + 1, candidates.length);
      let isFound = false;
      while (!isFound && next < end) isFound = yield this.compare(child, candidates[next++], mode === "deep-equal");
      if (!isFound) return this.miss(child);
    }
    if (mode === "contain" || next === candidates.length) return true;

    const where = template.role === "" ? "at the top level" : `under line ${template.line.number}`;
    const last = template.children.at(-1) ?? template;
    return this.fail(
      last.line.number + 0.5,
      `The template lists no such entry ${where}: ${candidates[next].line.text}`,
    );
  }

  private *compare(template: Entry, actual: Entry, isInheritedEqual: boolean): Comparison {
    if (!keyMatches(template, actual)) return false;
    const absent = template.properties.find((wanted) => !actual.properties.some((has) => keyMatches(wanted, has)));
    return absent ? this.miss(absent) : yield this.compareChildren(template, actual, isInheritedEqual);
  }

  private miss({ line }: Entry): false {
    return this.fail(line.number, `Nothing in its place matches line ${line.number} of the template: ${line.text}`);
  }

  private fail(progress: number, reason: string): false {
    if (progress > this.progress) {
      this.progress = progress;
      this.reason = reason;
    }
    return false;
  }
}

/** Why the template matches at no depth of the outline, or `null` if it does match. */
export function findMismatch(template: Entry, outline: Entry): string | null {
  // It would match anything, and so test nothing.
  if (template.children.length === 0) return outline.children.length === 0 ? null : "The template is empty.";

  const matching = new Matching();
  const parents = [outline];
  for (const parent of parents) {
    if (runSteps(matching.compareChildren(template, parent, false))) return null;
    for (const child of parent.children) if (child.children.length > 0) parents.push(child);
  }
  return matching.reason;
}

// The rules of a sheet. Each reads its block when it is first asked about it.
import { MAX_DEPTH, splitAtCommas, tokenize, unescaped, withoutComments } from "../../css/cascade/syntax.ts";
import { fail } from "../../html/errors.ts";
import { IndexedList, indexed } from "../../html/indexed.ts";
import { Block } from "./block.ts";
import { CSSStyleDeclaration } from "./declaration.ts";
import { type Statement, statementsOf } from "./statements.ts";

/** A sheet, or a rule that holds others. */
export interface RuleOwner {
  /** @internal */
  $$changed(): void;
}

const GROUPING = /^@(media|supports|layer|container|scope|starting-style|(-webkit-)?keyframes)\b/i;

function spaced(selectors: string): string {
  const piece = (text: string): string => (/^[\s>+~]/.test(text) ? ` ${text.trim()} `.replace("  ", " ") : text);
  return splitAtCommas(selectors)
    .map((selector) =>
      tokenize(selector)
        .map(({ text }) => piece(text))
        .join("")
        .trim(),
    )
    .join(", ");
}

export class CSSRule implements RuleOwner {
  /** @internal */
  $$owner: RuleOwner | null;
  /** @internal */
  $$head: string;
  /** @internal */
  readonly $$body: string | undefined;
  #text: string | undefined;

  constructor({ head, body }: Statement, owner: RuleOwner) {
    this.$$head = head;
    this.$$body = body;
    this.$$owner = owner;
  }

  get parentRule(): CSSRule | null {
    return this.$$owner instanceof CSSRule ? this.$$owner : null;
  }

  get parentStyleSheet(): object | null {
    let owner = this.$$owner;
    while (owner instanceof CSSRule) owner = owner.$$owner;
    return owner;
  }

  get cssText(): string {
    this.#text ??= this.$$write();
    return this.#text;
  }

  /** @internal The rule for a browser to read: as it was written, if no script has changed it. */
  get $$source(): string {
    return this.$$isEdited || this.$$body === undefined ? this.cssText : `${this.$$head} {${this.$$body}}`;
  }

  /** @internal */
  $$isEdited = false;

  /** @internal */
  $$changed(): void {
    this.#text = undefined;
    this.$$isEdited = true;
    this.$$owner?.$$changed();
  }

  /** @internal */
  $$write(): string {
    return this.$$body === undefined ? `${this.$$head};` : `${this.$$head} { ${this.$$body.trim()} }`;
  }
}

export class CSSGroupingRule extends CSSRule {
  #rules: CSSRuleList | undefined;

  get cssRules(): CSSRuleList {
    this.#rules ??= new CSSRuleList(this, this.$$children());
    return this.#rules.$$view;
  }

  get conditionText(): string {
    return this.$$head.replace(/^@[-\w]+\s*/, "");
  }

  insertRule(text: string, index = 0): number {
    return this.cssRules.$$list.$$insert(text, index);
  }

  deleteRule(index: number): void {
    this.cssRules.$$list.$$delete(index);
  }

  /** @internal */
  $$children(): Statement[] {
    return statementsOf(this.$$body ?? "");
  }

  /** @internal */
  override $$write(): string {
    return `${this.$$head} {\n${Array.from(this.cssRules, (rule) => `  ${rule.cssText}\n`).join("")}}`;
  }
}

export class CSSMediaRule extends CSSGroupingRule {
  get media(): { readonly mediaText: string } {
    return { mediaText: this.conditionText };
  }
}

/** For `instanceof` alone. Nothing is fetched, so no sheet holds one. */
export class CSSImportRule extends CSSRule {}

export class CSSStyleRule extends CSSGroupingRule {
  #style: CSSStyleDeclaration | undefined;

  get selectorText(): string {
    return spaced(this.$$head);
  }

  set selectorText(text: string) {
    const [{ head = "", body = null } = {}, ...more] = statementsOf(`${text}{}`, true);
    if (body !== "" || more.length > 0 || !isSelector(head)) return;
    this.$$head = head;
    this.$$changed();
  }

  get style(): CSSStyleDeclaration {
    if (this.#style) return this.#style;
    const statements = super.$$children();
    let block = Block.of(statements.slice(0, firstRuleIn(statements)));
    const write = (changed: Block): void => {
      block = changed;
      this.$$changed();
    };
    this.#style = new CSSStyleDeclaration({ read: () => block, write }, this);
    return this.#style;
  }

  set style(text: string) {
    this.style.cssText = text;
  }

  /** @internal Declarations that follow a nested rule keep their place after it. */
  override $$children(): Statement[] {
    const statements = super.$$children();
    return statements.slice(firstRuleIn(statements));
  }

  /** @internal */
  override $$write(): string {
    const lines = [this.style.cssText, ...Array.from(this.cssRules, (rule) => rule.cssText)].filter(Boolean);
    if (this.cssRules.length === 0) return `${this.selectorText} { ${lines.map((line) => `${line} `).join("")}}`;
    return `${this.selectorText} {\n${lines.map((line) => `  ${line}\n`).join("")}}`;
  }
}

export function firstRuleIn(statements: Statement[]): number {
  const index = statements.findIndex(({ body }) => body !== undefined);
  return index < 0 ? statements.length : index;
}

function isSelector(head: string): boolean {
  return (
    head[0] !== "@" && splitAtCommas(head).every(Boolean) && !tokenize(head).some(({ text }) => /^[;}!]/.test(text))
  );
}

export const isImport = ({ head }: Statement): boolean => /^@import\b/i.test(unescaped(head));

function ruleFrom(statement: Statement, owner: RuleOwner): CSSRule | undefined {
  const { head, body } = statement;
  let depth = 0;
  for (let at: RuleOwner | null = owner; at instanceof CSSRule; at = at.$$owner) depth++;
  if (body === undefined) {
    const isKept = depth > 0 || /^@(layer|namespace)\b/i.test(head);
    return isKept ? new CSSRule({ head: withoutComments(head) }, owner) : undefined;
  }
  // What lies deeper stays text, so that writing it out cannot overflow the stack.
  if (depth > MAX_DEPTH || (head[0] === "@" && !GROUPING.test(head))) return new CSSRule(statement, owner);
  if (head[0] === "@") return new (/^@media/i.test(head) ? CSSMediaRule : CSSGroupingRule)(statement, owner);
  return isSelector(head) ? new CSSStyleRule(statement, owner) : undefined;
}

export class CSSRuleList extends IndexedList<CSSRule> {
  /** @internal */
  readonly $$view: CSSRuleList = indexed(this);
  private readonly owner: RuleOwner;
  private rules: CSSRule[] = [];

  constructor(owner: RuleOwner, statements: Statement[]) {
    super();
    this.owner = owner;
    this.$$fill(statements);
  }

  get length(): number {
    return this.rules.length;
  }

  item(index: number): CSSRule | null {
    return this.rules[index] ?? null;
  }

  /** @internal */
  $$fill(statements: Statement[]): void {
    for (const rule of this.rules) rule.$$owner = null;
    this.rules = statements.flatMap((statement) => ruleFrom(statement, this.owner) ?? []);
  }

  /** @internal https://drafts.csswg.org/cssom/#insert-a-css-rule */
  $$insert(text: string, at: number): number {
    const index = at >>> 0;
    if (index > this.length) fail("IndexSizeError", `A rule cannot go at ${at} in a list of ${this.length}.`);
    const statements = statementsOf(String(text), true);
    const isOne = statements.length === 1 && (statements[0].body !== undefined || statements[0].head[0] === "@");
    const rule = isOne && ruleFrom(statements[0], this.owner);
    if (!rule) fail("SyntaxError", `insertRule takes one rule, other than @import, but this is "${text}".`);
    this.rules.splice(index, 0, rule);
    this.owner.$$changed();
    return index;
  }

  /** @internal */
  $$delete(at: number): void {
    const [rule] = this.rules.splice(at >>> 0, 1);
    if (!rule) fail("IndexSizeError", `There is no rule at ${at} in a list of ${this.length}.`);
    rule.$$owner = null;
    this.owner.$$changed();
  }
}

import { quote, selectorError } from "../css/errors.ts";
import { ROLES_WITH, roleNamed } from "./aria.ts";
import { describeValue } from "./elements.ts";
import { canHave, STATES, type StateName } from "./states.ts";

export interface Condition {
  readonly state: StateName;
  readonly value: string | number | boolean | RegExp;
  readonly ignoreCase: boolean;
}

export interface RoleSelector {
  /** An unknown role is kept as it was written, and matches nothing. */
  readonly role: string;
  readonly conditions: readonly Condition[];
}

const LONGEST = 100_000;

const WORD = /[a-z][a-z-]*/iy;
const STRING = /"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'/y;
const PATTERN = /\/((?:[^/\\[]|\\[\s\S]|\[(?:[^\]\\]|\\[\s\S])*\])*)\/([a-z]*)/y;
const LITERAL = /(?:true|false|[+-]?(?:\d+\.?\d*|\.\d+))(?![\w-])/y;

/** The values that a state can be asked for, where not any text will do. */
export const ALLOWED: Partial<Record<StateName, readonly Condition["value"][]>> = {
  checked: [true, false, "mixed"],
  current: [true, false, "page", "step", "location", "date", "time"],
  disabled: [true, false],
  expanded: [true, false],
  level: [1, 2, 3, 4, 5, 6],
  pressed: [true, false, "mixed"],
  selected: [true, false],
};

class SelectorReader {
  readonly #source: string;
  #index = 0;

  constructor(source: string) {
    this.#source = source;
  }

  read(): RoleSelector {
    if (this.#source.length > LONGEST) this.#fail(`it is longer than ${LONGEST} characters`, LONGEST);
    const word = this.#take(WORD)?.[0] ?? this.#fail("expected a role, such as button");
    const role = roleNamed(word) ?? word;
    if (word === "role" && this.#source[this.#index] === "=") this.#fail('leave out "role=", which is for locators', 0);
    const conditions: Condition[] = [];
    while (this.#skip("[")) conditions.push(this.#condition(role));
    if (this.#index < this.#source.length) this.#fail('expected "[" or the end');
    return { role, conditions };
  }

  #fail(cause: string, position: number = this.#index): never {
    throw selectorError(cause, this.#source, position);
  }

  /** Passes over white space, and gives the character after it. */
  #peek(): string {
    const rest = this.#source.slice(this.#index).trimStart();
    this.#index = this.#source.length - rest.length;
    return rest.charAt(0);
  }

  #skip(mark: string): boolean {
    const isThere = this.#peek() === mark;
    if (isThere) this.#index++;
    return isThere;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    this.#peek();
    pattern.lastIndex = this.#index;
    const match = pattern.exec(this.#source);
    this.#index += match?.[0].length ?? 0;
    return match;
  }

  #condition(role: string): Condition {
    const word = this.#take(WORD) ?? this.#fail("expected an attribute, such as name");
    if (!Object.hasOwn(STATES, word[0])) {
      this.#fail(`${quote(word[0])} is not an attribute; they are ${Object.keys(STATES).join(", ")}`, word.index);
    }
    const state = word[0] as StateName;
    if (roleNamed(role) !== null && !canHave(role, state)) {
      this.#fail(
        `${state} is not a state of ${role}, only of ${[...(ROLES_WITH[state] ?? [])].join(", ")}`,
        word.index,
      );
    }

    const hasValue = this.#skip("=");
    const valueStart = this.#index;
    const value = hasValue ? this.#value() : true;
    const allowed = ALLOWED[state];
    if (allowed && !allowed.includes(value)) {
      this.#fail(`${state} must be one of ${allowed.map((each) => JSON.stringify(each)).join(", ")}`, valueStart);
    }
    const flag = typeof value === "string" ? this.#take(/[is]/iy)?.[0] : undefined;
    if (!this.#skip("]")) this.#fail(hasValue ? 'expected "]"' : 'expected "=" or "]"');
    return { state, value, ignoreCase: flag?.toLowerCase() === "i" };
  }

  #value(): Condition["value"] {
    const opener = this.#peek();
    if (opener !== "/" && opener !== '"' && opener !== "'") {
      const [literal] =
        this.#take(LITERAL) ?? this.#fail('expected "quoted text", a /pattern/, a number, true or false');
      return literal === "true" || (literal !== "false" && Number(literal));
    }
    const match = this.#take(opener === "/" ? PATTERN : STRING) ?? this.#fail("this is never closed");
    if (opener !== "/") return match[0].slice(1, -1).replace(/\\([\\"'])/g, "$1");
    try {
      return new RegExp(match[1], match[2]);
    } catch (error) {
      this.#fail((error as Error).message, match.index);
    }
  }
}

/** Parses `button[name=/save/i]`, or throws a `SyntaxError` that shows where it goes wrong. */
export function parseRoleSelector(text: string): RoleSelector {
  if (typeof text !== "string")
    throw new TypeError(`A role selector must be a string, but this is ${describeValue(text)}.`);
  return new SelectorReader(text).read();
}

// The key of an entry, such as `heading "Prices" [level=2]`.
import type { Scanner } from "./scanner.ts";

export interface Key {
  /** A role, `text`, or a property such as `/url`. */
  readonly role: string;
  readonly name: string | RegExp | null;
  readonly states: ReadonlyMap<string, string>;
}

const BOOLEAN = ["true", "false"];
const STATE_VALUES = new Map([
  ["checked", [...BOOLEAN, "mixed"]],
  ["disabled", BOOLEAN],
  ["expanded", BOOLEAN],
  ["pressed", [...BOOLEAN, "mixed"]],
  ["selected", BOOLEAN],
]);

export function collapseSpace(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

function readName(scanner: Scanner): string | RegExp | null {
  const quoted = scanner.takeQuoted();
  if (quoted !== null) return collapseSpace(quoted);
  if (!scanner.rest.startsWith("/")) return null;

  const [, source, flags] =
    scanner.take(/^\/((?:[^/\\[]|\\.|\[(?:[^\]\\]|\\.)*\])*)\/([a-z]*)/s) ??
    scanner.fail("a regular expression is never closed");
  try {
    return new RegExp(source, flags);
  } catch (error) {
    return scanner.fail((error as Error).message);
  }
}

function checkState(scanner: Scanner, state: string, value: string): void {
  if (state === "level") {
    if (!(Number(value) >= 1)) scanner.fail("a level is a number from 1 up, as in [level=2]");
    return;
  }
  const allowed = STATE_VALUES.get(state);
  if (!allowed) scanner.fail(`"${state}" is not a state. They are level, ${[...STATE_VALUES.keys()].join(", ")}`);
  if (!allowed.includes(value)) scanner.fail(`${state} is ${allowed.join(" or ")}, not "${value}"`);
}

export function readKey(scanner: Scanner): Key {
  const [role] = scanner.take(/^\/?[a-z][a-z-]*/i) ?? scanner.fail('expected a role, or "text:" before text');
  const name = readName(scanner);
  const states = new Map<string, string>();
  while (scanner.rest.startsWith("[")) {
    const [, state, value = "true"] =
      scanner.take(/^\[ *([\w-]+) *(?:= *([^\s\]]+) *)?\]/) ?? scanner.fail("write a state as [checked] or [level=2]");
    checkState(scanner, state, value);
    states.set(state, value);
  }
  if (/^\p{L}/u.test(scanner.rest)) scanner.fail('write a name in "quotes" or as a /regular expression/');
  return { role, name, states };
}

import type { WcBindableDeclaration, WcBindableTarget } from "./types.ts";

type Fields = Record<string, unknown>;

function isName(value: unknown): boolean {
  return typeof value === "string" && value !== "";
}

function isAbsentOr(type: "string" | "boolean" | "function", value: unknown): boolean {
  return value === undefined || typeof value === type;
}

/** Whether it is an array of entries with unique names, each of which keeps its list's own rule. */
function isList(list: unknown, isValid: (entry: Fields) => boolean): boolean {
  if (!Array.isArray(list)) return false;
  const names = new Set<unknown>();
  for (const entry of list as (Fields | null | undefined)[]) {
    if (!entry || typeof entry !== "object" || !isName(entry.name) || names.has(entry.name) || !isValid(entry))
      return false;
    names.add(entry.name);
  }
  return true;
}

function isDeclaration({ protocol, version, properties, inputs = [], commands = [] }: Fields): boolean {
  return (
    protocol === "wc-bindable" &&
    Number.isInteger(version) &&
    (version as number) >= 1 &&
    isList(properties, ({ event, getter }) => isName(event) && isAbsentOr("function", getter)) &&
    isList(inputs, ({ attribute }) => isAbsentOr("string", attribute)) &&
    isList(commands, ({ async }) => isAbsentOr("boolean", async))
  );
}

/** The `static wcBindable` of a target's class, or `undefined` if either breaks a rule of the protocol. It never throws. */
export function getWcBindableDeclaration(target: unknown): WcBindableDeclaration | undefined {
  if (!target) return undefined;
  try {
    const candidate = target as WcBindableTarget;
    if (typeof candidate.addEventListener !== "function" || typeof candidate.removeEventListener !== "function") {
      return undefined;
    }
    const declaration = candidate.constructor.wcBindable;
    return declaration && isDeclaration(declaration as unknown as Fields) ? declaration : undefined;
  } catch {
    // The protocol counts a declaration that cannot be read as invalid.
    return undefined;
  }
}

/** Whether `bind` would find a valid declaration on a target. It never throws. */
export function isWcBindable(target: unknown): target is WcBindableTarget {
  return getWcBindableDeclaration(target) !== undefined;
}

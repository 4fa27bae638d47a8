/** Bounds on one parse, so that no input can take all of a server's memory. `Infinity` lifts one. */
export interface Limits {
  /** Characters of input. Default: 128 Mi. */
  length: number;
  /** Nodes made. Default: 5,000,000. */
  nodes: number;
  /** Elements open at once. Default: 100,000. */
  depth: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = { length: 128 * 1024 * 1024, nodes: 5_000_000, depth: 100_000 };

/** What a record that weighs several nodes counts as: a made-up name, a template's content, an attribute held. */
export const BULKY = 4;

/** So many made-up names in a parse, or attributes on a tag, count as nothing. */
export const UNCOUNTED = 1000;

const UNITS: Readonly<Record<keyof Limits, string>> = {
  length: "characters",
  nodes: "nodes",
  depth: "elements open at once",
};

/** Thrown when the input passes one of the `limits`. */
export class HtmlLimitError extends RangeError {
  override readonly name = "HtmlLimitError";
  /** Which limit was passed. */
  readonly limit: keyof Limits;
  /** The value that the limit had. */
  readonly maximum: number;

  constructor(limit: keyof Limits, maximum: number) {
    super(
      `The HTML passes the ${limit} limit of ${maximum.toLocaleString("en-US")} ${UNITS[limit]}. ` +
        `If you trust it, raise the option limits.${limit}.`,
    );
    this.limit = limit;
    this.maximum = maximum;
  }
}

/** The defaults, with a caller's own limits over them. */
export function resolveLimits(
  given: Partial<Limits> | null | undefined,
  defaults: Readonly<Limits> = DEFAULT_LIMITS,
): Readonly<Limits> {
  if (given === undefined || given === null) return defaults;
  const limits = { ...defaults };
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, key)) {
      throw new TypeError(`There is no limit called "${key}". The limits are length, nodes and depth.`);
    }
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value >= 0)) {
      throw new TypeError(`limits.${key} must be a number, 0 or more, or Infinity; it is ${String(value)}.`);
    }
    limits[key as keyof Limits] = value;
  }
  return limits;
}

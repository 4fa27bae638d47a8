// A page's `pattern` can keep a backtracking engine busy for years. This follows all ways through it at once, as sets
// of positions, and leaves to the engine only what matches one character or none.

/** From the positions where a part may start, those where it may end. */
type Part = (starts: ReadonlySet<number>, run: Run) => ReadonlySet<number>;

interface Run {
  value: string;
  stepsLeft: number;
}

/** The work allowed, for each character of the pattern and the value. */
const STEPS_A_CHARACTER = 200;
const DEEPEST_GROUP = 32;
const LONGEST_PATTERN = 10_000;
/** The ways through a pattern that the engine may be left to try. */
const MOST_WAYS = 100_000;

const GROUP = /\((?:\?(?:<?[=!]|:|<[^>]*>))?/y;
const QUANTIFIER = /(?:[*+?]|\{(\d+)(,?)(\d*)\})\??/y;
const ATOM = /\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]..\\u[dD][c-fC-F]..|u....|x..|c.|.)|./suy;
/** Back references and classes that hold strings, which a position alone cannot follow. */
const NEEDS_ENGINE = /^\\[1-9k]|\\q\{|\\p\{(?:RGI_|Basic_Emoji|Emoji_Keycap)/;

class Unsupported extends Error {}

function atom(source: string): Part {
  const expression = new RegExp(source, "vy");
  return (starts, run) => {
    const ends = new Set<number>();
    for (const start of starts) {
      expression.lastIndex = start;
      if (expression.test(run.value)) ends.add(expression.lastIndex);
    }
    return ends;
  };
}

/** Once the steps are spent nothing matches, which ends every loop. */
function advance(part: Part, starts: ReadonlySet<number>, run: Run): ReadonlySet<number> {
  run.stepsLeft -= starts.size;
  return run.stepsLeft < 0 || starts.size === 0 ? new Set() : part(starts, run);
}

function repeated(part: Part, least: number, most: number): Part {
  return (starts, run) => {
    let front = starts;
    for (let count = 0; count < least && front.size > 0; count++) front = advance(part, front, run);
    const ends = new Set(front);
    for (let count = least; count < most && front.size > 0; count++) {
      front = new Set([...advance(part, front, run)].filter((end) => !ends.has(end)));
      for (const end of front) ends.add(end);
    }
    return ends;
  };
}

function lookaround(part: Part, opening: string): Part {
  const isWanted = opening.endsWith("=");
  return (starts, run) => {
    const everywhere = opening.includes("<") ? Array(run.value.length + 1).keys() : null;
    const behind = everywhere && advance(part, new Set(everywhere), run);
    const isFound = (start: number): boolean => behind?.has(start) ?? advance(part, new Set([start]), run).size > 0;
    return new Set([...starts].filter((start) => isFound(start) === isWanted));
  };
}

/** Reads a pattern that is known to be valid. */
class PatternReader {
  private readonly source: string;
  private position = 0;

  constructor(source: string) {
    this.source = source;
  }

  alternatives(depth: number): Part {
    if (depth > DEEPEST_GROUP) throw new Unsupported();
    const sequences: Part[][] = [[]];
    while (this.position < this.source.length && !this.take(/\)/y)) {
      if (this.take(/\|/y)) sequences.push([]);
      else sequences[sequences.length - 1].push(this.quantified(this.term(depth)));
    }
    return (starts, run) => {
      // An empty alternative costs a step too.
      const follow = (parts: Part[]): number[] => [
        ...parts.reduce(
          (front, part) => (front.size > 0 ? advance(part, front, run) : front),
          advance(same, starts, run),
        ),
      ];
      return new Set(sequences.flatMap(follow));
    };
  }

  private take(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.position;
    const match = expression.exec(this.source);
    if (match) this.position = expression.lastIndex;
    return match;
  }

  private term(depth: number): Part {
    const start = this.position;
    const opening = this.take(GROUP)?.[0];
    if (opening === "(" && this.source[this.position] === "?") throw new Unsupported();
    if (opening !== undefined) {
      const inner = this.alternatives(depth + 1);
      return /[=!]$/.test(opening) ? lookaround(inner, opening) : inner;
    }
    let openClasses = 0;
    do {
      const piece = this.take(ATOM)?.[0];
      openClasses += Number(piece === "[") - Number(piece === "]");
    } while (openClasses > 0);
    const source = this.source.slice(start, this.position);
    if (NEEDS_ENGINE.test(source)) throw new Unsupported();
    return atom(source);
  }

  private quantified(part: Part): Part {
    const match = this.take(QUANTIFIER);
    if (match === null) return part;
    const [[sign], least, comma, most] = match;
    if (sign !== "{") return repeated(part, Number(sign === "+"), sign === "?" ? 1 : Number.POSITIVE_INFINITY);
    return repeated(part, Number(least), Number(comma ? most || Number.POSITIVE_INFINITY : least));
  }
}

const same: Part = (starts) => starts;

/** An upper bound on the ways through a pattern. A repeated group may have any number. */
function waysThrough(pattern: string, value: string): number {
  if (/\)[*+{]/.test(pattern)) return Number.POSITIVE_INFINITY;
  const count = (expression: RegExp): number => pattern.match(expression)?.length ?? 0;
  return (value.length + 1) ** count(/[*+{]/g) * 2 ** count(/[?|]/g);
}

/**
 * Tests values against a `pattern` attribute. One that is not a regular expression constrains nothing, and nor does
 * one that would take too long.
 */
export function patternTest(pattern: string): (value: string) => boolean {
  let whole: Part;
  try {
    if (pattern.length > LONGEST_PATTERN) return () => true;
    // Compiled alone first, since wrapping would repair a pattern such as "a)(b".
    whole = new PatternReader(new RegExp(pattern, "v").source).alternatives(0);
  } catch (error) {
    if (!(error instanceof Unsupported)) return () => true;
    return (value) => waysThrough(pattern, value) > MOST_WAYS || new RegExp(`^(?:${pattern})$`, "v").test(value);
  }
  // One allowance serves a whole list of addresses, or a long pattern would be paid for again at each.
  const run = { value: "", stepsLeft: STEPS_A_CHARACTER * pattern.length };
  return (value) => {
    run.value = value;
    run.stepsLeft = Math.max(run.stepsLeft, 0) + STEPS_A_CHARACTER * value.length;
    return whole(new Set([0]), run).has(value.length) || run.stepsLeft < 0;
  };
}

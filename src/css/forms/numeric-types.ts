// The input types that have a minimum, a maximum and a step.
// https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#dates-and-times

export interface NumericType {
  /** The number that a valid string stands for; otherwise null. */
  parse(text: string): number | null;
  /** In the unit of the `step` attribute. */
  defaultStep: number;
  /** The step in the unit of `parse`. */
  scaleStep(step: number): number;
}

const DAY = 86_400_000;
const LATEST_INSTANT = 8.64e15;

export function parseNumber(text: string): number | null {
  // Chromium also lets a point stand directly before the exponent.
  if (!/^-?(?:\d+(?:\.\d+|\.(?=e))?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)) return null;
  const number = Number(text);
  return Number.isFinite(number) ? number : null;
}

/** Milliseconds since 1970, or null if there is no such day. */
function startOfDay(year: number, month: number, day: number): number | null {
  // `Date.UTC` would take the years below 100 for the 1900s.
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return year > 0 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : null;
}

function parseDate(text: string): number | null {
  const match = /^(\d{4,})-(\d\d)-(\d\d)$/.exec(text);
  return match && startOfDay(Number(match[1]), Number(match[2]), Number(match[3]));
}

function parseMonth(text: string): number | null {
  const match = /^(\d{4,})-(\d\d)$/.exec(text);
  if (match === null) return null;
  const [year, month] = [Number(match[1]), Number(match[2])];
  return startOfDay(year, month, 1) === null ? null : (year - 1970) * 12 + month - 1;
}

/** Counts weeks from the one that holds the first day of 1970. */
function parseWeek(text: string): number | null {
  const match = /^(\d{4,})-W(\d\d)$/.exec(text);
  if (match === null) return null;
  const year = Number(match[1]);
  const fourthOfJanuary = startOfDay(year, 1, 4);
  if (fourthOfJanuary === null) return null;
  // A week belongs to the year of its Thursday, and 1970 began on one.
  const week = Math.floor((fourthOfJanuary / DAY + 3) / 7) + Number(match[2]) - 1;
  return new Date(week * 7 * DAY).getUTCFullYear() === year ? week : null;
}

function parseTime(text: string): number | null {
  const match = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?))?$/.exec(text);
  return match && (Number(match[1]) * 60 + Number(match[2])) * 60_000 + Math.round(Number(match[3] ?? 0) * 1000);
}

function parseDateAndTime(text: string): number | null {
  const separator = text.search(/[T ]/);
  if (separator === -1) return null;
  const date = parseDate(text.slice(0, separator));
  const time = parseTime(text.slice(separator + 1));
  return date === null || time === null || date + time > LATEST_INSTANT ? null : date + time;
}

// Chromium rounds a step to whole days, weeks, months or milliseconds.
const whole = (step: number) => Math.max(1, Math.round(step));
const secondsToMilliseconds = (step: number) => whole(step * 1000);

export const NUMBER: NumericType = { parse: parseNumber, defaultStep: 1, scaleStep: (step) => step };

export const NUMERIC_TYPES: ReadonlyMap<string, NumericType> = new Map<string, NumericType>([
  ["number", NUMBER],
  ["date", { parse: parseDate, defaultStep: 1, scaleStep: (step) => whole(step) * DAY }],
  ["month", { parse: parseMonth, defaultStep: 1, scaleStep: whole }],
  ["week", { parse: parseWeek, defaultStep: 1, scaleStep: whole }],
  ["time", { parse: parseTime, defaultStep: 60, scaleStep: secondsToMilliseconds }],
  ["datetime-local", { parse: parseDateAndTime, defaultStep: 60, scaleStep: secondsToMilliseconds }],
]);

/** The numbers as integers on a common decimal scale, since in binary 0.3 is not a multiple of 0.1. */
function toCommonScale(numbers: number[]): bigint[] {
  const decimals = numbers.map((number) => {
    const [mantissa, exponent] = number.toExponential().split("e");
    const [integer, fraction = ""] = mantissa.split(".");
    return { digits: BigInt(integer + fraction), exponent: Number(exponent) - fraction.length };
  });
  const smallest = Math.min(...decimals.map(({ exponent }) => exponent));
  return decimals.map(({ digits, exponent }) => digits * 10n ** BigInt(exponent - smallest));
}

/** Whether `value` lies between two steps from `base`. `isReal` allows the rounding error that Chromium does. */
export function isOffStep(value: number, base: number, step: number, isReal: boolean): boolean {
  const [scaledValue, scaledBase, scaledStep] = toCommonScale([value, base, Math.min(step, Number.MAX_VALUE)]);
  const distance = scaledValue > scaledBase ? scaledValue - scaledBase : scaledBase - scaledValue;
  if (distance > scaledStep << 53n) return false;
  const remainder = distance % scaledStep;
  if (!isReal) return remainder !== 0n;
  return remainder << 24n > scaledStep && (scaledStep - remainder) << 24n > scaledStep;
}

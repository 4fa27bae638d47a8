// The numbers of <progress> and <meter>, each of which is kept within the others.
import type { Element } from "../../html/element.ts";
import { decimal, reflect } from "./reflect.ts";

const read = (gauge: Element, name: string): number | null => {
  const number = Number.parseFloat(gauge.getAttribute(name) ?? "");
  return Number.isFinite(number) ? number : null;
};
const within = (least: number, number: number, most: number): number => Math.min(Math.max(number, least), most);

const total = (progress: Element): number => Math.max(read(progress, "max") ?? 0, 0) || 1;
const done = (progress: Element): number => within(0, read(progress, "value") ?? 0, total(progress));

export const PROGRESS: PropertyDescriptorMap = {
  ...reflect(
    decimal(total, (number) => (number > 0 ? number : null)),
    "max",
  ),
  ...reflect(
    decimal(done, (number) => Math.max(number, 0)),
    "value",
  ),
  position: {
    get(this: Element) {
      return this.hasAttribute("value") ? done(this) / total(this) : -1;
    },
  },
};

const min = (meter: Element): number => read(meter, "min") ?? 0;
const max = (meter: Element): number => Math.max(min(meter), read(meter, "max") ?? 1);
const mark = (meter: Element, name: string, fallback: number): number =>
  within(min(meter), read(meter, name) ?? fallback, max(meter));
const low = (meter: Element): number => mark(meter, "low", min(meter));

export const METER: PropertyDescriptorMap = {
  ...reflect(decimal(min), "min"),
  ...reflect(decimal(max), "max"),
  ...reflect(decimal(low), "low"),
  ...reflect(
    decimal((meter) => Math.max(low(meter), mark(meter, "high", max(meter)))),
    "high",
  ),
  ...reflect(
    decimal((meter) => mark(meter, "value", 0)),
    "value",
  ),
  ...reflect(
    decimal((meter) => mark(meter, "optimum", (min(meter) + max(meter)) / 2)),
    "optimum",
  ),
};

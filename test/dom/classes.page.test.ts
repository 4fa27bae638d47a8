import { expect, test } from "vitest";
import { clsx } from "../../src/dom/index.ts";

test("clsx joins strings, numbers, flags and nested arrays, and leaves out what is falsy", () => {
  expect(clsx("a b", [1, [{ c: true, d: 0 }]], null, false, true, 0, "", undefined)).toBe("a b 1 c");
});

import { expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";
import { locate } from "../../src/selector/index.ts";

test("a locator may have 1,000 steps and 1,000,000 characters, and no more", () => {
  const document = parseDocument("");
  expect(locate(document, `${"p >> ".repeat(999)}p`)).toBeNull();
  expect(() => locate(document, `${"p >> ".repeat(1000)}p`)).toThrow("more than 1000 steps");
  expect(locate(document, "p".padEnd(1_000_000))).toBeNull();
  expect(() => locate(document, "p".padEnd(1_000_001))).toThrow("longer than 1000000 characters");
});

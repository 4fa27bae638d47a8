import { expect, test } from "vitest";
import { tagwright } from "./command.ts";

const PAGE = "<nav><button id=go>Go</button><button>Stop</button></nav>";

test("suggest prints locators for the first match, and query finds it by each", () => {
  const { status, stdout } = tagwright(["suggest", "button"], PAGE);
  const locators = stdout.trimEnd().split("\n");
  expect([status, locators[0]]).toEqual([0, "#go"]);
  expect(locators).toContain('role=button[name="Go"]');
  for (const locator of locators) expect(tagwright(["query", locator, "--text"], PAGE).stdout).toBe("Go\n");
});

test("it exits with 1 when nothing matches, and with 2 on a bad locator or a second file", () => {
  expect(tagwright(["suggest", "table"], PAGE)).toEqual({ status: 1, stdout: "", stderr: "" });
  expect(tagwright(["suggest", "a:hovr"], PAGE).status).toBe(2);
  expect(tagwright(["suggest", "a", "one.html", "two.html"]).status).toBe(2);
});

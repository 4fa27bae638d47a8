import { expect, test } from "vitest";
import { parseDocument } from "../../src/html/index.ts";
import { getRole } from "../../src/role/index.ts";
import { candidatesFor } from "../../src/role/roles.ts";
import { CASES } from "./cases.js";

test.each(Object.entries(CASES))("%s: a query's first sifting keeps every element of its role", (_, markup) => {
  const missed = parseDocument(`<!doctype html><body>${markup}`)
    .querySelectorAll("*")
    .filter((element) => {
      const role = getRole(element);
      return role !== null && !element.matches(candidatesFor(role));
    });
  expect(missed.map((element) => element.outerHTML)).toEqual([]);
});

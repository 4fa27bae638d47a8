import { expect as jestExpect } from "expect";
import { JSDOM } from "jsdom";
import { parseDocument } from "tagwright/html";
import { matchers } from "tagwright/testing";
import { describe, test, expect as vitestExpect } from "vitest";

vitestExpect.extend(matchers);
jestExpect.extend(matchers);

const PAGE = "<!doctype html>\n<form id=profile><img alt=Me><button>Save draft</button></form>";

describe.each([
  { setting: "Vitest, on our DOM", expect: vitestExpect, page: parseDocument(PAGE) },
  { setting: "Jest, on jsdom", expect: jestExpect, page: new JSDOM(PAGE).window.document },
])("in $setting", ({ expect, page }) => {
  const button = page.querySelector("button");

  test("each matcher passes on what is so, and with .not on what is not", () => {
    expect(page).toHaveMatch("form >> role=button");
    expect(page).toHaveMatch("button", "Save draft");
    expect(page).not.toHaveMatch("role=link");
    expect(page).not.toHaveMatch("button", 2);
    expect(button).toHaveRole("button");
    expect(button).not.toHaveRole("link");
    expect(button).toHaveAccessibleName("Save draft");
    expect(button).not.toHaveAccessibleName("Save");
    expect(button).toMatchOutline('- button "Save draft"');
    expect(page).not.toMatchOutline("- link");
  });

  test("an image has the role img and the role image", () => {
    for (const role of ["img", "image"]) expect(page.querySelector("img")).toHaveRole(role);
    expect(page.querySelector("img")).toMatchOutline("- image");
  });

  test("a role can be spelled in any way that a role selector takes", () => {
    const list = parseDocument("<ul><li>a</ul>").querySelector("ul");
    for (const role of ["list", "directory", "LIST"]) expect(list).toHaveRole(role);
    expect(list).toMatchOutline("- directory");
    expect(list).not.toHaveRole("bogus");
    expect(parseDocument("<label></label>").querySelector("label")).not.toHaveRole("bogus");
  });

  test("a name can be written as it looks", () => {
    const copy = button.cloneNode();
    copy.innerHTML = "Jetzt&nbsp;zah&shy;len";
    expect(copy).toHaveAccessibleName("Jetzt zahlen");
  });

  test("a global regular expression matches every time", () => {
    const name = /save/gi;
    expect(button).toHaveAccessibleName(name);
    expect(button).toHaveAccessibleName(name);
  });

  test("a failure says what was asked and what was found", () => {
    expect(() => expect(page).toHaveMatch("button", 2)).toThrow(/that 'button' has 2 instances\.\nFound 1 match: <but/);
    expect(() => expect(page).not.toHaveMatch("form")).toThrow(/false that 'form' exists\.\nFound 1 match: <form id/);
    expect(() => expect(button).toHaveRole("link")).toThrow(/<button>.* the role "link"\.\nIts role is "button"/);
    expect(() => expect(button).not.toHaveRole("button")).toThrow(/not to have the role "button"/);
    expect(() => expect(button).toHaveAccessibleName(/ok/)).toThrow(/matches \/ok\/\.\nIts name is "Save draft"/);
    expect(() => expect(button).not.toMatchOutline("- button")).toThrow(/not to match.*- button "Save draft"/s);
  });

  test("a missing element or a bad argument fails under .not too", () => {
    expect(() => expect(null).not.toHaveRole("link")).toThrow("toHaveRole needs an element, but got null");
    expect(() => expect(page).not.toHaveAccessibleName("x")).toThrow("needs an element");
    expect(() => expect(PAGE).not.toHaveMatch("p")).toThrow("but got a string");
    expect(() => expect(page).not.toHaveMatch("p >>")).toThrow("Invalid selector");
    expect(() => expect(page).not.toMatchOutline("button")).toThrow("Invalid outline");
    expect(() => expect(button).not.toHaveAccessibleName(undefined)).toThrow("a string or a regular expression");
  });
});

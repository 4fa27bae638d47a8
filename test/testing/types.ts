// Compiled by manual.test.ts beside the manual's examples, whose augmentations it relies on. It is never run.
import { expect as jestExpect } from "expect";
import { type Element as OurElement, parseDocument } from "tagwright/html";
import { locate, locateAll } from "tagwright/selector";
import makeSelectron, { createAssert } from "tagwright/testing";
import { expect, expectTypeOf } from "vitest";

expectTypeOf(locate(parseDocument(""), "p")).toEqualTypeOf<OurElement | null>();
expectTypeOf(locateAll(document.body, "p")).toEqualTypeOf<Element[]>();
// @ts-expect-error HTML has to be parsed first.
locate("<p>", "p");

makeSelectron(document)("p", { id: "a", tabindex: 0, title: null });
// @ts-expect-error Text is compared whole.
createAssert(document)("p", /a/);

expect(document).not.toHaveMatch("p", 2);
jestExpect(document.body).not.toHaveAccessibleName(/a/);
await expect(Promise.resolve(document)).resolves.toMatchOutline("- main");
await jestExpect(Promise.resolve(document)).resolves.toMatchOutline("- main");
// @ts-expect-error A role is needed.
expect(document.body).toHaveRole();
// @ts-expect-error A locator is a string.
jestExpect(document).toHaveMatch(1);

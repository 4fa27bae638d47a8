import jQuery from "jquery";
import { expect, test } from "vitest";
import { expand, extendJQuery } from "../../src/dom/index.ts";

test("jQuery.satisfy appears on extendJQuery, and returns a jQuery object of the outermost elements", () => {
  expect(jQuery.satisfy).toBeUndefined();
  extendJQuery(jQuery);
  const host = jQuery("<div><hr></div>");
  const made = jQuery.satisfy("p:2 a").addClass("x").prependTo(host);
  expect(made).toBeInstanceOf(jQuery);
  expect(made.length).toBe(2);
  expect(host.html()).toBe('<p class="x"><a></a></p><p class="x"><a></a></p><hr>');
});

test("extendJQuery refuses what is not jQuery", () => {
  expect(() => extendJQuery(undefined as never)).toThrow(/needs the jQuery function/);
});

test("names alone switch on media and options", () => {
  expect(expand("audio[autoplay][muted]")[0]).toMatchObject({ autoplay: true, muted: true });
  expect(expand("select option + option[selected] + option")[0]).toMatchObject({ selectedIndex: 1 });
});

test("a name alone whose property is read-only sets the attribute", () => {
  expect(expand("input[list]")[0].outerHTML).toBe('<input list="">');
});

import { test } from "vitest";
import { wellNested } from "./support/documents.ts";
import { expectAgreement, lines, outcome, seeds } from "./support/faces.ts";
import { describerFor, elementsOf } from "./support/observe.ts";
import { randomSelector } from "./support/selectors.ts";

/** Asks in all four ways, of the wrapper and of every element. */
function expectSameMatches(html: string, selector: string, comment: boolean): void {
  expectAgreement(JSON.stringify([selector, html]), ({ parse }) => {
    const root = parse(html, { comment });
    const describe = describerFor(root);
    return elementsOf(root).map((element) => ({
      element: describe(element),
      all: outcome(() => String(describe(element.querySelectorAll(selector)))),
      first: outcome(() => describe(element.querySelector(selector))),
      matches: outcome(() => element.matches(selector)),
      closest: outcome(() => describe(element.closest(selector))),
    }));
  });
}

const PAGE = `<main lang=en-GB> <h2 id=1st class="a !p-0 w-1/2 é">It's (one)</h2> <!--c--> <p title="a b" :href=x>Two &amp;</p>
  <ul><li><a href="/a?b=c" data-X=Y>1</a><li class=a>2<li><b></b></ul><svg><linearGradient xlink:href=g /><dc:title/></svg>
  <form><fieldset disabled><legend><fieldset disabled></fieldset></legend><input><input type=TEXT readonly required></fieldset>
  <select><option>a<option>b</select><input type=radio checked><input type=file><input type=submit><textarea></textarea></form></main>`;

const SELECTORS = lines(String.raw`
  * | *|* | DIV | H2 | lineargradient | linearGradient | dc\:title | dc:title | #1st | #\31 st | .!p-0 | .\!p-0 | .w-1\/2 | .é
  [:href] | [xlink:href] | [xlink\:href=g] | [data-x=Y] | [DATA-X=y i] | [data-x=y s] | [ title = 'a b' ] | [title~="a b"]
  [href=/a?b=c] | [href^=""] | [href$=""] | [href*=""] | [href|=""] | [title!="a b"] | [|title] | [*|title] | [a|b] | [title=a b]
  > li | >li>a | + p | ~ * | ul > | > | a < li | a < li + li | < ul li | :scope | :scope > * | :scope + p | :scope li | main :scope > li
  :root | :root > main | :not(:scope) > * | :is(ul li) | :not(ul li) | :matches(h2, p) | :where(main) p | li:not(.a, :first-child)
  :has(a) | :has(> a) | :has(ul a) | :has(+ p) | :has(~ ul a) | :has(+ :not(p)) | :has(:scope > li) | :has(> :checked) | :has(+ p, h2 + p)
  :contains(It's) | :contains((one)) | :contains("Two &") | :icontains(two) | :contains() | :contains(\\54 wo) | p:CONTAINS(Two)
  h2 + * | main > :last-child | main > :nth-child(2) | :only-of-type | :empty | :parent | :nth-child( 2n + 1 ) | :nth-child(2n 1)
  :nth-child(EVEN) | :nth-child(+2) | :nth-child(-n) | :nth-child(0) | :nth-child(n-1) | :nth-last-child(1 of li, p) | :nth-of-type(1 of p)
  :lang(en) | :lang(*-gb) | :lang(de, "en-GB") | :disabled | :enabled | :checked | :selected | :read-only | :read-write | :required
  :optional | :text | :file | :submit | :password | :image | :reset | :radio | :header | :link | :visited | :active | /html | $a
  /* c */ p | h2/* c */.a | p, | ,p | p > > a | [a | [a="b] | :not( | :not() | :nth-child(x) | :nth-child() | p::before | p:before
  :focus | :target | :first | :eq(1) | :first-child(1) | :checked(1) | svg|a | a || b | p) | . | # | p { | @a`).flatMap(
  (line) => line.split(" | "),
);

test.each([...SELECTORS, "", " ", " li\n>\ta "])("%j finds what it finds in node-html-parser", (selector) => {
  expectSameMatches(PAGE, selector, true);
});

test("random selectors find the same in random documents", () => {
  for (const [, random] of seeds(150)) {
    const html = `<div>${wellNested(random)}</div>${wellNested(random, 2)}`;
    for (let round = 0; round < 6; round++) expectSameMatches(html, randomSelector(random), random.chance(0.5));
  }
});

import { parse, valid } from "../../src/adapters/node-html-parser/index.ts";
import { seededRandom } from "../../test/support/random.js";
import { generateHtml } from "../generators/html.js";
import { generateSelector } from "../generators/selectors.js";
import { unlessInvalid } from "./compare.js";

const FLAGS = "lowerCaseTagName comment fixNestedATags parseNoneClosedTags preserveTagNesting closeAllByClosing".split(
  " ",
);

/** The node-html-parser face reads any markup, and answers any selector with a result or a `SyntaxError`. */
export const nodeHtmlParser = {
  generate(seed) {
    const random = seededRandom(seed);
    const options = Object.fromEntries(
      FLAGS.filter(() => random.chance(0.3)).map((flag) => [flag, random.chance(0.5)]),
    );
    return { html: generateHtml(random), selector: generateSelector(random), options };
  },
  check({ html, selector, options }) {
    valid(html, options);
    const root = parse(html, options);
    const read = [root.toString(), root.text, root.structuredText, root.structure];
    for (const element of root.querySelectorAll("*")) read.push(element.attributes, element.classNames, element.range);
    unlessInvalid(() => root.querySelectorAll(selector));
    root.clone();
    root.removeWhitespace().set_content(html);
  },
};

// https://html.spec.whatwg.org/multipage/dom.html#language
import { asciiLowerCase } from "../parser/chars.ts";
import { HTML_NAMESPACE, SVG_NAMESPACE, XML_NAMESPACE } from "../parser/namespaces.ts";
import { connectedDocument, inherited, remembered, type Test } from "./query.ts";
import { elementsOf, htmlName, parentOrHost } from "./tree.ts";

/** Chromium matches no range against a language that is not shaped like a tag, such as "en_GB". */
function normalized(language: string): string {
  return /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i.test(language) ? language.toLowerCase() : "";
}

/** The last `<meta http-equiv=content-language>` wins. Chromium takes its content whole, so a list is no language. */
const declaredLanguage = remembered((document, { tree }) => {
  let language = "";
  for (const element of elementsOf(tree, document)) {
    if (htmlName(tree, element) !== "meta") continue;
    if (asciiLowerCase(tree.attribute(element, "http-equiv") ?? "") !== "content-language") continue;
    language = tree.attribute(element, "content") ?? language;
  }
  return language;
});

const languageOf = inherited<string>(
  parentOrHost,
  (element, { tree }) => {
    const namespace = tree.namespace(element);
    const hasLangAttribute = namespace === HTML_NAMESPACE || namespace === SVG_NAMESPACE;
    const language =
      tree.namespacedAttribute(element, XML_NAMESPACE, "lang") ??
      (hasLangAttribute ? tree.attribute(element, "lang") : null);
    return language === null ? undefined : normalized(language);
  },
  (top, query) => {
    const document = connectedDocument(top, query);
    return document === null ? "" : normalized(declaredLanguage(document, query));
  },
);

export function languageTest(range: string): Test {
  const wanted = asciiLowerCase(range);
  const prefix = `${wanted}-`;
  return (element, query) => {
    const language = languageOf(element, query);
    return language === wanted || language.startsWith(prefix);
  };
}

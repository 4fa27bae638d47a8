// The differences from Chromium that docs/selectors.md lists. `without` takes the cause of one out of an input.
import { rewrite } from "./rewrite.js";

const inShadowRoot = ({ html }) => /shadowrootmode/i.test(html);
const asks =
  (pattern) =>
  ({ selector }) =>
    pattern.test(selector);

export const EXPLAINED_SELECTORS = [
  {
    name: ":has() on the host of a shadow root",
    without: rewrite("selector", /(?<!:not\(:host\)):has\(/gi, ":not(:host)$&", inShadowRoot),
  },
  {
    name: "* on the host of a shadow root",
    without: rewrite("selector", /(?<!\/)\*(?![|=/]|:not\(:host\))/g, "*:not(:host)", inShadowRoot),
  },
  {
    name: "the controls of a form opened in a table",
    without: rewrite("html", /(?<=<table.*)<form/gis, "<wbr", asks(/:(default|checked|indeterminate|valid|invalid)/i)),
  },
  {
    name: "is on a repeated <html> or <body>",
    without: rewrite("html", /(?<=<(?:html|body)[^>]*[\s/"'])is(?=[\s/=>])/gi, "as", asks(/:defined/i)),
  },
];

// The differences from Chromium that docs/parsing.md lists. `without` takes the cause of one out of an input.
import { rewrite } from "./rewrite.js";

const inContext =
  (...names) =>
  ({ context }) =>
    names.includes(context?.[1]);

const FORMATTING_AROUND_MIRROR =
  /<(?:a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)(?=[\s/>].*<selectedcontent)/gis;

export const EXPLAINED_HTML = [
  { name: "<input> in a fragment for a <select>", without: rewrite("html", /<input/gi, "<wbr", inContext("select")) },
  {
    name: "NUL in a fragment for <title> or <textarea>",
    without: rewrite("html", /\0/g, "\ufffd", inContext("title", "textarea")),
  },
  { name: "NUL after <", without: rewrite("html", /<\0/g, "<\ufffd") },
  {
    name: "NUL before the first line feed of <pre>",
    without: rewrite("html", /(<(?:pre|listing)\b[^>]*>)\0+/gi, "$1"),
  },
  { name: "<head> in a head's <noscript>", without: rewrite("html", /(?<=<noscript.*)<head(?=[\s/>])/gis, "<html") },
  { name: "<template for>", without: rewrite("html", /(?<=<template[^>]*[\s/"'])for(?=[\s/=>])/gi, "fur") },
  {
    name: "<selectedcontent> moved by misnested formatting",
    without: rewrite("html", FORMATTING_AROUND_MIRROR, "<span"),
  },
  {
    name: "stray table text at the end of a fragment for a <colgroup>",
    without: rewrite("html", /<template.*$(?<!<!---->)/is, "$&<!---->", inContext("colgroup")),
  },
];

// Who takes part, in which jobs, and what we aim for.

/**
 * Each is a file in contenders/ that exports `parse(html)`, `scrape(tree, tally)` and `readAll(tree, tally)`. One whose
 * quickest scraping uses no selector adds `scrapeBySelector`, and `betweenTurns(html, tally)` is untimed other work.
 */
export const CONTENDERS = [
  "tagwright",
  "tagwright-beside-as-written",
  "tagwright-as-written",
  "tag-soup",
  "node-html-parser",
  "htmlparser2",
  "parse5",
];

export const JOBS = {
  parse: "parse",
  scrape: "scrape: parse, then every a[href]'s address and text",
  select: 'select: the same, by querySelectorAll("a[href]") where a parser has it',
  "read-all": "read all: parse, then every attribute value and text node",
  memory: "memory held by the trees of all the pages",
};

/** How many times better than the best of its `peers` a contender should be, by job. */
export const GOALS = [
  ...["tagwright", "tagwright-beside-as-written"].map((contender) => ({
    contender,
    peers: ["tag-soup", "node-html-parser", "htmlparser2", "parse5"],
    targets: { parse: 2, scrape: 1.5, select: 1.5, "read-all": 1, memory: 1.5 },
  })),
  {
    contender: "tagwright-as-written",
    peers: ["node-html-parser"],
    targets: { parse: 4, scrape: 4, select: 4, "read-all": 2, memory: 2 },
  },
];

/** Into how many turns a pass over the pages is split. */
export const PARTS = 6;

/** Whose counts the others are held to: it follows the standard, and it is not ours. */
export const REFERENCE = "parse5";

/** How far a count may be from the reference's. Not zero, since the peers build other trees from sloppy markup. */
export const TOLERANCE = 0.03;

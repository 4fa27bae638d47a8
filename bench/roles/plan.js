// What the role jobs ask, of whom, on which pages, and what we aim for.
import { benchmarkPages } from "../../test/support/role-corpus.js";

/** Each query as a role selector, and as the role and options that Testing Library and ivya take. */
export const QUERIES = [
  { selector: "link[name=/about|contact|news/i]", role: "link", options: { name: /about|contact|news/i } },
  { selector: "button", role: "button", options: {} },
  { selector: "heading[level=2]", role: "heading", options: { level: 2 } },
];

/** The first contender is ours. Each is a file in contenders/. */
export const ROLE_JOBS = {
  "roles-node": {
    title: "roles in Node: parse, then one query",
    contenders: ["tagwright", "testing-library-jsdom", "testing-library-happy-dom"],
    reference: "testing-library-jsdom",
    target: 20,
  },
  "roles-chromium": {
    title: "roles in Chromium: the first query on a page that is loaded and laid out",
    contenders: ["tagwright-in-page", "testing-library", "role-selector", "ivya"],
    reference: "testing-library",
    inBrowser: true,
    target: 1.5,
  },
};

const pages = benchmarkPages();

/** Few, since one query can take jsdom seconds. */
export const SAMPLE = pages.filter((_, index) => index % 11 === 0);

/** Others than the sample's, so that warming up teaches no cache the answers. */
export const WARM_UP_PAGES = pages.filter((_, index) => index % 11 === 5);

/** In Node each contender warms up for the same time, since a number of pages would suit either the slow or the fast. */
export const WARM_UP_MILLISECONDS = 4000;

/** How far a count of matches may be from the reference's. Not zero, since the peers differ on roles and on hiding. */
export const TOLERANCE = { share: 0.1, matches: 2 };

/**
 * How far each kind of evidence can be trusted to mean the same element after a redesign. This one table ranks the
 * selectors of an element and weighs their votes in `relocate`.
 */
export const SCORES = {
  testId: 130,
  id: 95,
  linkPage: 90,
  name: 80,
  roleAndName: 75,
  label: 70,
  linkHost: 60,
  linkSegment: 55,
  otherAttribute: 50,
  class: 45,
  landmark: 35,
  numberedName: 30,
  type: 25,
  tag: 15,
  incidentalClass: 12,
  position: 10,
  generatedName: 5,
} as const;

export type Kind = keyof typeof SCORES;

/** What is left of a score when the evidence is not the element's own, or is not enough by itself. */
export const SHARES = {
  /** The element's own evidence, which needs an ancestor's to be unique. */
  narrowed: 0.8,
  /** A link's address, where a position has to pick among the links to that page. */
  twin: 0.55,
  ancestor: 0.6,
  descendant: 0.45,
  neighbour: 0.35,
  /** Any evidence, where a position has to pick among its matches. */
  counted: 0.25,
  /** The element's own evidence, which `relocate` tries by itself when the whole selector finds nothing. */
  loosened: 0.5,
} as const;

/** When `relocate` trusts a vote. */
export const VOTE = {
  /** A locator with more matches than this no longer tells them apart, and abstains. */
  mostMatches: 6,
  /** The least that the winner must score. */
  quorum: 10,
  /** The same for a link whose address has changed, since another link so often takes the place of one. */
  quorumForMovedLink: 40,
  /** The most that another element may score, as a share of the winner's. */
  runnerUp: 0.9,
} as const;

/** The attributes that can name an element, apart from `id`, `class` and `href`. */
export const KNOWN_ATTRIBUTES: ReadonlyMap<string, Kind> = new Map(
  Object.entries({
    testId: "data-testid data-test-id data-test data-cy data-qa data-tl-id",
    name: "name for",
    label: "aria-label title alt placeholder",
    otherAttribute: "action src value data-id itemprop",
    landmark: "role",
    type: "type",
  }).flatMap(([kind, names]) => names.split(" ").map((name) => [name, kind as Kind] as const)),
);

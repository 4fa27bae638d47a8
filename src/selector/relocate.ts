import type { DomElement, DomParent, ElementIn } from "../css/dom.ts";
import { type Evidence, evidenceOf } from "./evidence.ts";
import { matches } from "./members.ts";
import { SCORES, SHARES, VOTE } from "./scores.ts";
import { searchAll } from "./search.ts";
import type { Step } from "./steps.ts";
import { keepSamePage, loosened } from "./subject.ts";
import { checkRoot, kindOf, parseLocator } from "./validate.ts";

interface Ballot {
  readonly found: readonly DomElement[];
  readonly evidence: Evidence;
}

/** `matched` is what the steps find as they are written. */
function ballotOf(root: DomParent, steps: readonly Step[], matched: DomElement[]): Ballot {
  const last = steps.at(-1) as Step;
  const evidence = evidenceOf(last);
  if (last.engine !== null || evidence.source !== "own") return { found: matched, evidence };
  const loose = matched.length === 0 ? loosened(last.selector) : null;
  const found = loose === null ? matched : searchAll(root, steps.with(-1, { engine: null, selector: loose }));
  return {
    found: keepSamePage(found, loose ?? last.selector),
    evidence: { ...evidence, score: evidence.score * (loose === null ? 1 : SHARES.loosened) },
  };
}

/** Candidates with their votes, most first. A locator with several matches shares its weight among them. */
function countVotes(ballots: readonly Ballot[]): [DomElement, number][] {
  const votes = new Map<DomElement, number>();
  for (const { found, evidence } of ballots) {
    if (found.length > VOTE.mostMatches) continue;
    for (const each of found) votes.set(each, (votes.get(each) ?? 0) + evidence.score / found.length);
  }
  return [...votes].sort((a, b) => b[1] - a[1]);
}

const isAboutPlace = ({ evidence }: Ballot): boolean => /counted|neighbour/.test(evidence.source);
const isAboutAddress = ({ evidence }: Ballot): boolean => evidence.source === "own" && evidence.kind.startsWith("link");
const isAboutName = ({ evidence }: Ballot): boolean =>
  evidence.source !== "counted" && SCORES[evidence.kind] > SCORES.class;

function isConvincing(ballots: readonly Ballot[], winner: DomElement, votes: number): boolean {
  const inFavour = ballots.filter(({ found }) => found.includes(winner));
  const against = ballots.filter((ballot) => !inFavour.includes(ballot));
  // Links and records take each other's places all the time.
  if (inFavour.every(isAboutPlace) && matches(winner, "a[href]")) return false;
  // A locator that finds the winner's rivals too has not picked it.
  const deciding = inFavour.filter(({ found }) => found.length === 1);
  if (deciding.every(({ evidence }) => evidence.source === "counted") && against.some(isAboutName)) return false;
  const hasMoved = against.some(isAboutAddress) && !inFavour.some(isAboutAddress);
  return votes >= (hasMoved ? VOTE.quorumForMovedLink : VOTE.quorum);
}

/**
 * The element that stored locators agree on, in a page that may have changed since, or `null` if they do not agree
 * well enough. Each locator's text says how much it counts, so their order does not matter.
 */
export function relocate<Root extends DomParent>(root: Root, locators: readonly string[]): ElementIn<Root> | null {
  checkRoot(root, "relocate");
  if (!Array.isArray(locators)) {
    throw new TypeError(`relocate needs an array of locators, as getSelectors returns, but got ${kindOf(locators)}.`);
  }
  const parsed = [...new Set(locators)].map((locator) => parseLocator(root, locator));
  const matched = parsed.map((steps) => searchAll(root, steps));
  // If each still finds the one element, nothing says that the page has changed.
  if (matched.every((found) => found.length === 1 && found[0] === matched[0][0])) {
    return (matched[0]?.[0] ?? null) as ElementIn<Root> | null;
  }
  const ballots = parsed.map((steps, index) => ballotOf(root, steps, matched[index]));
  const [first, second] = countVotes(ballots);
  if (first === undefined || (second !== undefined && second[1] > first[1] * VOTE.runnerUp)) return null;
  return isConvincing(ballots, ...first) ? (first[0] as ElementIn<Root>) : null;
}

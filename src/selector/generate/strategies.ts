// The ways to single out an element within one tree. Each rests on other evidence, so that they do not fail together.
import type { DomElement } from "../../css/dom.ts";
import { isLandmark, scoreOf } from "../evidence.ts";
import { memberOf } from "../members.ts";
import { pathTo, stepTo } from "./position.ts";
import type { Scope } from "./scope.ts";
import { markOf, marksOf, type Trait, type Traits, tagOf, traitsOf } from "./traits.ts";

const ANCESTORS_READ = 12;
const DESCENDANTS_READ = 10;
const LONGEST_ANCHORED_PATH = 6;
/** How far up the row or card that holds an element may be. */
const HIGHEST_RECORD = 4;

/** A mark of an ancestor, `distance` steps up. */
interface Anchor {
  readonly mark: string;
  readonly distance: number;
}

function lineageOf(element: DomElement): DomElement[] {
  const lineage: DomElement[] = [];
  for (let each: DomElement | null = element; each; each = memberOf(each, "parentElement")) lineage.push(each);
  return lineage;
}

const isClass = (mark: string): boolean => /^[\w-]*(?:\.|\[class\*)/.test(mark);

export class Strategies {
  readonly #scope: Scope;
  readonly #custom: readonly string[] | null;
  readonly #lineage: DomElement[];
  readonly #traits: Traits;
  /** Nearest first. */
  readonly #anchors: Anchor[];

  constructor(scope: Scope, custom: readonly string[] | null) {
    this.#scope = scope;
    this.#custom = custom;
    this.#lineage = lineageOf(scope.element);
    this.#traits = traitsOf(scope.element, custom);
    this.#anchors = this.#lineage
      .slice(1, ANCESTORS_READ + 1)
      // What is said of these two is said of the whole page.
      .filter((ancestor) => !/^(?:html|body)$/.test(memberOf(ancestor, "localName")))
      .flatMap((ancestor, index) => this.#marksOf(ancestor).map((mark) => ({ mark, distance: index + 1 })));
  }

  /** By the attributes that the caller listed, in that order. */
  chosen(): string[] {
    return this.#traits.chosen.flatMap((trait) => this.#byTrait(trait));
  }

  others(): string[] {
    const { tag, found, hints, classes } = this.#traits;
    const named = found.flatMap((trait, index) => (index === 0 ? this.#byBestTrait(trait) : this.#byTrait(trait)));
    // With no name that is the element's alone, it may be one of a list, whose items all have the same names.
    const record = named.length > 0 ? [] : this.#byRecord();
    const byTag = this.#byTrait([tag]);
    return [
      ...named,
      ...(named.length + record.length === 0 && found.length > 0 ? this.#amongNamesakes(found[0]) : []),
      ...hints.filter((hint) => this.#isAlone(hint)),
      ...this.#byTrait(classes),
      ...byTag,
      ...this.#byDescendant(),
      ...this.#byNeighbour(),
      ...record,
      ...this.#byPosition(byTag.length > 0),
    ];
  }

  #isAlone(selector: string): boolean {
    return !this.#scope.isSpent && this.#scope.isAlone(selector);
  }

  #marksOf(element: DomElement): string[] {
    return marksOf(traitsOf(element, this.#custom));
  }

  #firstAlone(selectors: Iterable<string>, wider: string = this.#traits.tag): string[] {
    return [this.#scope.firstAlone(selectors, wider) ?? []].flat();
  }

  /** Once under an ancestor's name or landmark and once under its class, since those change at different times. */
  #underAnchors(compound: string): string[] {
    const marks = this.#anchors.map(({ mark }) => mark);
    return [marks.filter((mark) => !isClass(mark)), marks.filter(isClass)].flatMap((some) =>
      this.#firstAlone(
        some.map((mark) => `${mark} ${compound}`),
        compound,
      ),
    );
  }

  #narrowed(trait: Trait): string[] {
    for (const compound of trait) {
      const narrowed = this.#underAnchors(compound);
      if (narrowed.length > 0) return narrowed;
    }
    return [];
  }

  #byTrait(trait: Trait): string[] {
    const unique = trait.find((compound) => this.#isAlone(compound));
    return unique === undefined ? this.#narrowed(trait) : [unique];
  }

  /** The best evidence is also given strictly and in its context, for a page on which it is no longer unique. */
  #byBestTrait(trait: Trait): string[] {
    const unique = trait.filter((compound) => this.#isAlone(compound));
    return [...unique.slice(0, 1), ...unique.slice(-1), ...this.#narrowed(trait)];
  }

  /** A position picks among twins, such as a card's picture and its title, which link to one page. */
  #amongNamesakes(trait: Trait): string[] {
    const compound = markOf(trait);
    const { element } = this.#scope;
    const own = compound + stepTo(element).slice(tagOf(element).length);
    const steps = this.#lineage.slice(1, LONGEST_ANCHORED_PATH).map(stepTo);
    const paths = steps.map((_, index) => [...steps.slice(0, index + 1).reverse(), own].join(" > "));
    return this.#firstAlone([own, ...paths], compound);
  }

  /** Relative selectors for the first descendants that have a mark, nearest first, and those with a name before all. */
  #pathsBelow(parent: DomElement, except?: DomElement): string[] {
    const below = [{ element: parent, path: "" }];
    const named: string[] = [];
    const classed: string[] = [];
    for (const { element, path } of below) {
      let child = memberOf(element, "firstElementChild");
      for (; child && below.length <= DESCENDANTS_READ; child = memberOf(child, "nextElementSibling")) {
        if (child === except) continue;
        below.push({ element: child, path: `${path}> ${tagOf(child)} ` });
        for (const mark of this.#marksOf(child))
          (isClass(mark) || isLandmark(mark) ? classed : named).push(`${path}> ${mark}`);
      }
    }
    return [...named, ...classed];
  }

  #byDescendant(): string[] {
    return this.#firstAlone(this.#pathsBelow(this.#scope.element).map((path) => `${this.#traits.tag}:has(${path})`));
  }

  #byNeighbour(): string[] {
    const { tag } = this.#traits;
    const [before, after] = (["previousElementSibling", "nextElementSibling"] as const).map((side) => {
      const sibling = memberOf(this.#scope.element, side);
      return sibling ? this.#marksOf(sibling) : [];
    });
    return this.#firstAlone([
      ...before.map((mark) => `${mark} + ${tag}`),
      ...after.map((mark) => `${tag}:has(+ ${mark})`),
    ]);
  }

  /** A price is like every other price, but its card has a link that no other card has. */
  #byRecord(): string[] {
    const { tag, found, classes } = this.#traits;
    const subjects = [...found.slice(0, 1).map(markOf), classes[0] ?? tag];
    const [subject] = subjects.sort((a, b) => scoreOf(b) - scoreOf(a));
    for (let distance = 1; distance <= HIGHEST_RECORD && distance < this.#lineage.length; distance++) {
      const record = this.#lineage[distance];
      if (/^(?:html|body)$/.test(tagOf(record))) break;
      const paths = this.#pathsBelow(record, this.#lineage[distance - 1]).slice(0, 3);
      const selectors = this.#firstAlone(
        paths.map((path) => `${tagOf(record)}:has(${path}) ${subject}`),
        subject,
      );
      if (selectors.length > 0) return selectors;
    }
    return [];
  }

  #byPosition(isAnchoredAlready: boolean): string[] {
    const steps = this.#lineage.slice(0, LONGEST_ANCHORED_PATH).map(stepTo);
    const anchored = this.#anchors
      .filter(({ distance }) => distance <= LONGEST_ANCHORED_PATH && !isAnchoredAlready)
      .map(({ mark, distance }) => [mark, ...steps.slice(0, distance).reverse()].join(" > "));
    return [...this.#firstAlone(anchored), pathTo(this.#scope, this.#lineage)];
  }
}

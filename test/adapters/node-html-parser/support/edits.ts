// Random calls and assignments, by the name of the member that each uses.
import { wellNested } from "./documents.ts";
import { type Face, type HTMLElement, type Node, outcome, type Random, words } from "./faces.ts";
import { describerFor, elementsOf, nodesOf } from "./observe.ts";

/** Makes arguments for a call on `target`. */
class Supply {
  constructor(
    readonly face: Face,
    readonly random: Random,
    readonly root: HTMLElement,
    readonly target: Node,
  ) {}

  name = (): string => this.random.pick(words("id ID class CLASS title href _ data-X constructor é 1"));
  text = (): string => this.random.pick(["", "a", "x y", "q\"'<&>$é😀\ud800", "&amp;", "null", '""', " z\n"]);
  token = (): string => this.random.pick(["x", "y", "z", "w", "w", "", "a b", "&amp;"]);
  markup = (): string => wellNested(this.random, 2);
  selector = (): string => this.random.pick(["p", "#a", ".x", "div > *", "[title]", ":not(p)", "b ~ *", ":last-child"]);
  child = (): Node => this.random.pick([...this.target.childNodes, this.fresh()]);
  items = (): unknown[] => [...new Set(Array.from({ length: this.random.below(3) }, () => this.item()))];
  item = (): unknown => (this.random.chance(0.3) ? this.markup() : this.movable());

  fresh(): Node {
    const { face, random } = this;
    if (random.chance(0.3)) return new face.TextNode(this.text());
    if (random.chance(0.3)) return new face.CommentNode(this.text());
    return random.chance(0.3) ? face.parse(this.markup()) : face.parse(`<b class=w>${this.text()}</b>`).childNodes[0];
  }

  /** Never the target or an element around it, which would make a cycle. */
  movable(): Node {
    const others = nodesOf(this.root).filter((node) => !nodesOf(node).includes(this.target));
    return others.length > 0 && this.random.chance(0.6) ? this.random.pick(others) : this.fresh();
  }
}

type Table = Record<string, (supply: Supply) => unknown[]>;

export const METHODS: Table = {
  toString: () => [],
  clone: () => [],
  remove: () => [],
  removeWhitespace: () => [],
  trimRight: ({ random }) => [random.pick([/o/, /\s/, /&/g])],
  getAttribute: ({ name }) => [name()],
  hasAttribute: ({ name }) => [name()],
  removeAttribute: ({ name }) => [name()],
  setAttribute: ({ name, text, random }) => (random.chance(0.1) ? [name()] : [name(), random.pick([text(), 5, null])]),
  setAttributes: ({ name, text }) => [{ [name()]: text(), [name()]: text() }],
  querySelector: ({ selector }) => [selector()],
  querySelectorAll: ({ selector }) => [selector()],
  matches: ({ selector }) => [selector()],
  closest: ({ selector }) => [selector()],
  getElementById: ({ random }) => [random.pick(["a", "b", "c", "", "x y"])],
  getElementsByTagName: ({ random }) => [random.pick(["*", "p", "DIV", "foo"])],
  appendChild: (supply) => [supply.movable()],
  append: ({ items }) => items(),
  prepend: ({ items }) => items(),
  before: ({ items }) => items(),
  after: ({ items }) => items(),
  replaceWith: (supply) => [supply.markup(), supply.fresh()].slice(supply.random.below(3)),
  removeChild: ({ child }) => [child()],
  exchangeChild: (supply) => [supply.child(), supply.movable()],
  insertAdjacentHTML: ({ random, markup }) => [
    random.pick(words("beforebegin afterbegin beforeend afterend in")),
    markup(),
  ],
  set_content: (supply) =>
    supply.random.pick([[supply.markup()], [supply.markup(), { comment: true }], [supply.fresh()], [[supply.fresh()]]]),
};

export const CLASS_LIST_METHODS: Table = {
  add: ({ token }) => [token(), token()],
  remove: ({ token }) => [token(), token()],
  replace: ({ token }) => [token(), token()],
  toggle: ({ token, random }) => [token(), random.pick([true, false, undefined])],
  contains: ({ token }) => [token()],
  values: () => [],
  toString: () => [],
};

export const SETTERS: Table = {
  id: ({ text }) => [text()],
  tagName: ({ random }) => [random.pick(words("P br Script x-y"))],
  rawTagName: ({ random }) => [random.pick(words("P Br style"))],
  rawAttrs: ({ random }) => [random.pick(["", "id=n class='m'", "title=t"])],
  rawText: ({ text }) => [text()],
  textContent: ({ text }) => [text()],
  innerHTML: ({ markup }) => [markup()],
  range: () => [[1, 2]],
  childNodes: ({ target }) => [target.childNodes.toReversed()],
};

/** Reading these fills caches, which later edits may or may not renew. */
const CACHED = words("attributes attrs rawAttributes id classNames");

/** Makes one random edit, and returns what it was and what it gave. */
export function editAtRandom(face: Face, random: Random, root: HTMLElement): unknown[] {
  const table = random.pick([METHODS, METHODS, METHODS, METHODS, CLASS_LIST_METHODS, SETTERS]);
  const name = random.pick(Object.keys(table));
  const holderOf = (node: Node): object => (table === CLASS_LIST_METHODS ? (node as HTMLElement).classList : node);
  const target: Node = random.pick(
    table === CLASS_LIST_METHODS
      ? elementsOf(root)
      : nodesOf(root)
          .filter((node) => name in node)
          .concat(root),
  );
  const values = table[name](new Supply(face, random, root, target));
  const before = random.chance(0.3) ? { ...Object(Reflect.get(target, random.pick(CACHED))) } : null;
  const result = outcome(() =>
    table === SETTERS
      ? Reflect.set(target, name, values[0])
      : Reflect.get(holderOf(target), name).apply(holderOf(target), values),
  );
  return [name, before, describerFor(root)(result), String(target), String(root)];
}

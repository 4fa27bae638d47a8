import { splitTokens } from "../../css/ascii.ts";

function checkName(name: string): void {
  if (name === "") throw new Error("A class name cannot be empty.");
  if (/[\t\n\f\r ]/.test(name)) throw new Error(`"${name}" holds white space. Pass each class name by itself.`);
}

/** An element's `classList`. */
export class ClassList {
  #names: Set<string>;
  readonly #write: (text: string) => void;

  constructor(text: string, write: (text: string) => void) {
    this.#names = new Set(splitTokens(text));
    this.#write = write;
  }

  /** @internal */
  $reset(text: string): void {
    this.#names = new Set(splitTokens(text));
  }

  get length(): number {
    return this.#names.size;
  }

  /** The names, as an array. */
  get value(): string[] {
    return [...this.#names];
  }

  values(): IterableIterator<string> {
    return this.#names.values();
  }

  contains(name: string): boolean {
    return this.#names.has(name);
  }

  add(...names: string[]): void {
    names.forEach(checkName);
    this.#save([...this.#names, ...names]);
  }

  remove(...names: string[]): void {
    const kept = this.value.filter((name) => !names.includes(name));
    if (kept.length < this.length) this.#save(kept);
  }

  /** Adds `replacement` even if `old` is not there. */
  replace(old: string, replacement: string): void {
    checkName(replacement);
    this.#save([...this.value.map((name) => (name === old ? replacement : name)), replacement]);
  }

  toggle(name: string, force?: boolean): boolean {
    checkName(name);
    const wanted = force === undefined ? !this.contains(name) : force;
    if (!wanted) this.remove(name);
    else if (!this.contains(name)) this.add(name);
    return wanted;
  }

  toString(): string {
    return this.value.join(" ");
  }

  #save(names: string[]): void {
    this.#write([...new Set(names)].join(" "));
  }
}

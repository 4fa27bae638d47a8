import type { Limits } from "../../parser/limits.ts";

export interface Options {
  /** Lower-case `rawTagName`, and so the output. Default: `false`. */
  lowerCaseTagName?: boolean;
  /** Keep comments as nodes. Default: `false`. */
  comment?: boolean;
  /** Let an `<a>` close an open `<a>` and all inside it. Default: `false`. */
  fixNestedATags?: boolean;
  /** Keep elements that are still open at the end. Default: `true`. */
  parseNoneClosedTags?: boolean;
  /** Never let a start tag close another element. Default: `false`. */
  preserveTagNesting?: boolean;
  /** The elements whose content is one text node (`true`) or is dropped (`false`). Replaces the default list. */
  blockTextElements: { [tag: string]: boolean };
  voidTag?: {
    /** Replaces the list of void elements. */
    tags?: string[];
    /** Print `<br/>`. Default: `false`. */
    closingSlash?: boolean;
  };
  /** Let an end tag close everything up to the open element of its name. Default: `true`, but `false` in `valid`. */
  closeAllByClosing?: boolean;
  /** As in `tagwright/html`. */
  limits?: Partial<Limits>;
}

const USUAL_VOID_TAGS = "area base br col embed hr img input link meta param source track wbr".split(" ");

/** Which elements of a tree are void, and how they are printed. */
export class VoidTags {
  static readonly usual: VoidTags = new VoidTags(USUAL_VOID_TAGS, false);

  readonly closingSlash: boolean;
  private readonly spellings: ReadonlySet<string>;

  private constructor(tags: readonly string[], closingSlash: boolean) {
    this.spellings = new Set(tags.flatMap((tag) => [tag, tag.toLowerCase(), tag.toUpperCase()]));
    this.closingSlash = closingSlash;
  }

  static from(option: Options["voidTag"]): VoidTags {
    if (!option) return VoidTags.usual;
    return new VoidTags(Array.isArray(option.tags) ? option.tags : USUAL_VOID_TAGS, Boolean(option.closingSlash));
  }

  /** A name in mixed case, such as `Br`, is void only if the list spells it so. */
  has(spelling: string): boolean {
    return this.spellings.has(spelling);
  }
}

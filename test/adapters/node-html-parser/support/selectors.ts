import { TAGS } from "./documents.ts";
import { type Random, words } from "./faces.ts";

const SIMPLE =
  words(`.x .y .z #a #b [title] [TITLE] [title=ab] [title="ab"i] [title^=a] [title$=b] [title*=b] [title|=ab]
  [class~=x] [title!=Ab] [title!=""] [title=""] [title~=""] [_] [href=/a?b&c] :first-child :last-child :only-child
  :first-of-type :last-of-type :only-of-type :empty :parent :root :scope :nth-child(2) :nth-child(odd) :nth-child(n)
  :nth-child(n+1) :nth-last-child(-n+2) :nth-of-type(2n) :nth-last-of-type(1) :contains(one) :contains(eT) :icontains("TWO") :lang(en)
  :lang("") :checked :selected :disabled :enabled :required :optional :read-only :read-write :link :any-link :hover :header
  :input :button :text :checkbox :radio`);
const COMBINATORS = [" ", " ", " ", " > ", ">", " + ", " ~ "];

function compound(random: Random, depth: number): string {
  const type = random.chance(0.5) ? random.pick(TAGS) : random.pick(["", "", "*"]);
  if (type !== "" && random.chance(0.5)) return type;
  if (depth === 0 || random.chance(0.6)) return type + random.pick(SIMPLE);
  if (random.chance(0.1)) return `${type}:nth-child(odd of ${random.pick(TAGS)}, .x)`;
  return `${type}:${random.pick(words("is not not has has where"))}(${randomSelector(random, depth - 1)})`;
}

function complex(random: Random, depth: number): string {
  let selector = (random.chance(0.15) ? random.pick(["> ", "+ ", "~ "]) : "") + compound(random, depth);
  while (random.chance(0.35))
    selector += (random.chance(0.05) ? " < " : random.pick(COMBINATORS)) + compound(random, depth);
  return selector;
}

/** A selector in css-select's dialect. */
export function randomSelector(random: Random, depth = 2): string {
  return complex(random, depth) + (random.chance(0.15) ? `, ${complex(random, depth)}` : "");
}

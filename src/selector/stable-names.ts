// Tells the names that a person chose from those that a program made up, and will make up differently next time.

/** Longer values are prose or data, not names. */
export const LONGEST_VALUE = 200;

/** Ids that frameworks number as they render, and the classes of CSS-in-JS libraries. */
const FRAMEWORK_NAME =
  /^(?:ember|yui|ext-?(?:gen|comp)?|gwt-uid|ui-id|j_idt?|mui|rc|react-select|downshift|headlessui[a-z-]*|mat-[a-z-]+|cdk-[a-z-]+|el-id|v|uid|id|jss|jsx)[-_]?\d|^(?:css|sc|svelte|astro|emotion|radix|react-aria\d*|mantine|base-ui|ng-tns|makeStyles)-|[:«_][rR]_?\w{1,6}[:»_]$/;

/** Classes that say what state an element is in. */
const STATE_CLASS =
  /(?:^|[-_])(?:active|selected|current|checked|open|opened|closed|expanded|collapsed|focus|focused|hover|hidden|hide|show|visible|disabled|loading|loaded|first|last|odd|even|on|off)$|^(?:is|has|ng|no)-/i;

/** Classes that say how an element looks: Tailwind's, Bootstrap's and their like. */
const UTILITY_CLASS =
  /[^\w\u0080-\uffff-]|^-|^(?:[mp][trblxyse]?|[whdz]|gap|col|text|bg|font|border|rounded|shadow|flex|grid|items|justify|align|float|pull|min|max|space|leading|overflow|opacity)-|^(?:flex|grid|block|inline|relative|absolute|fixed|row|col|clearfix|left|right|center|bold)$/;

/** A class of a CSS module, as Vite, webpack and Gatsby write it: `_price_1x2y3_12`, `Card_price__3xK9a`, `a--price--3xK9a`. */
const MODULE_CLASS = /^(_[a-z][\w-]*_)[a-z\d]{5}_\d+$|^([a-z][\w-]*(?:__|--))([\w-]{5})$/i;

/** Words with a number between them: `address2Line`, `base64Input`. */
const WORDS_AROUND_NUMBER = /^[a-z]+\d{1,2}(?:[A-Z][a-z]{3,})+$/;

function isHashLike(word: string): boolean {
  if (word.length < 5 || WORDS_AROUND_NUMBER.test(word)) return false;
  const digitRuns = word.match(/\d+(?=[a-z])/gi)?.length ?? 0;
  // A word in camel case changes case seldom, and has runs of small letters between.
  const caseChanges = word.match(/[a-z][A-Z]/g)?.length ?? 0;
  const isCamelCase = /[a-z]{3}/.test(word) && caseChanges * 4 <= word.length;
  return (
    digitRuns >= 2 ||
    (digitRuns === 1 && /\d\D+\d|^\d|\d[a-z]{0,2}[A-Z]|[A-Z]\d/.test(word)) ||
    (caseChanges >= 2 && !isCamelCase)
  );
}

/** Whether a name or a value will likely differ after the next build, or the next load. */
export function looksGenerated(name: string): boolean {
  return FRAMEWORK_NAME.test(name) || name.split(/[^a-z\d]+/i).some(isHashLike);
}

/** What a person wrote of a CSS module's class, which outlasts the hash after it. */
export function moduleStemOf(name: string): string | undefined {
  const [, viteStem, stem = viteStem, hash] = MODULE_CLASS.exec(name) ?? [];
  // BEM's `card__title` and `card__col-2` have the same shape, but end in a word.
  const isWord = hash !== undefined && /^[A-Z]?[a-z_-]+\d*$|^[a-z]{2,}[A-Z][a-z]*$/.test(hash);
  return stem === undefined || isWord || looksGenerated(stem) ? undefined : stem;
}

/** Whether a name ends in a count, which may be a record's key or only its place in a list. */
export function isNumbered(name: string): boolean {
  return /\d$|\d{3}/.test(name);
}

/** Whether a class is about state or looks, and not about what the element is. */
export function isIncidentalClass(name: string): boolean {
  return STATE_CLASS.test(name) || UTILITY_CLASS.test(name);
}

/** Whether a `data-` attribute names its element, and does not hold its state, its place or a script's settings. */
export function isDataName(name: string, value: string): boolean {
  // A number is as good as a word where the name says that it is a record's key.
  const isKey = /-(?:id|key|sku)$/.test(name) && /^[\w-]{1,60}$/.test(value);
  return (
    /^data-[a-z-]+$/.test(name) &&
    !/state|status|index|position|react|load|active|selected|time|token|nonce/.test(name) &&
    (isKey || (/^\p{L}[\p{L}\d :./_-]{1,60}$/u.test(value) && !isNumbered(value))) &&
    !/^(?:true|false|null|none|yes|no|on|off)$/.test(value) &&
    !looksGenerated(value)
  );
}

// Tells the names that a person chose from those that a program made up, and will make up differently next time.

/** Ids that frameworks number as they render, and the classes of CSS-in-JS libraries. */
const FRAMEWORK_NAME =
  /^(?:ember|yui|ext-?(?:gen|comp)?|gwt-uid|ui-id|j_idt?|mui|rc|react-select|downshift|headlessui[a-z-]*|mat-[a-z-]+|cdk-[a-z-]+|el-id|v|uid|id|jss|jsx)[-_]?\d|^(?:css|sc|svelte|astro|emotion|radix|react-aria\d*|mantine|base-ui|ng-tns|makeStyles)-|[:«_][rR]_?\w{1,6}[:»_]$/;

/** Classes that say what state an element is in. */
const STATE_CLASS =
  /(?:^|[-_])(?:active|selected|current|checked|open|opened|closed|expanded|collapsed|focus|focused|hover|hidden|hide|show|visible|disabled|loading|loaded|first|last|odd|even|on|off)$|^(?:is|has|ng|no)-/i;

/** Classes that say how an element looks: Tailwind's, Bootstrap's and their like. */
const UTILITY_CLASS =
  /[^\w\u0080-\uffff-]|^-|^(?:[mp][trblxyse]?|[whdz]|gap|col|text|bg|font|border|rounded|shadow|flex|grid|items|justify|align|float|pull|min|max|space|leading|overflow|opacity)-|^(?:flex|grid|block|inline|relative|absolute|fixed|row|col|clearfix|left|right|center|bold)$/;

function isHashLike(word: string): boolean {
  if (word.length < 5) return false;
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
  return (
    /^data-[a-z-]+$/.test(name) &&
    !/state|status|index|position|react|load|active|selected|time|token|nonce/.test(name) &&
    /^\p{L}[\p{L}\d :./_-]{1,60}$/u.test(value) &&
    !/^(?:true|false|null|none|yes|no|on|off)$/.test(value) &&
    !isNumbered(value) &&
    !looksGenerated(value)
  );
}

// Facts about roles: https://w3c.github.io/aria/#role_definitions, with DPUB and Graphics.
import { byWord, splitTokens, wordSet } from "../css/ascii.ts";

const DPUB_LINKS = "doc-backlink doc-biblioref doc-glossref doc-noteref";
const DPUB =
  splitTokens(`abstract acknowledgments afterword appendix biblioentry bibliography chapter colophon conclusion
  cover credit credits dedication endnote endnotes epigraph epilogue errata example footnote foreword glossary index
  introduction notice pagebreak pagefooter pageheader pagelist part preface prologue pullquote qna tip toc`)
    .map((name) => `doc-${name}`)
    .join(" ");

const MENU_ITEMS = "menuitem menuitemcheckbox menuitemradio";
const HEADERS = "columnheader rowheader";

const FROM_CONTENT = `button cell checkbox ${HEADERS} gridcell heading link math ${MENU_ITEMS} option radio row switch tab
  term tooltip treeitem doc-subtitle graphics-object ${DPUB_LINKS}`;

const CONTAINERS = `alert alertdialog application article banner blockquote combobox comment complementary contentinfo
  dialog document feed figure form grid group img listbox log main marquee menu menubar meter navigation note
  progressbar radiogroup row rowgroup scrollbar search searchbox sectionfooter sectionheader separator slider spinbutton status
  suggestion table tablist tabpanel textbox timer toolbar tree treegrid graphics-document graphics-symbol ${DPUB}`;

const NAMELESS = `caption code definition deletion emphasis generic insertion mark none paragraph strong subscript
  suggestion superscript term time`;

/** Roles that are named by their text. */
export const NAMED_FROM_CONTENT: ReadonlySet<string | null> = wordSet(FROM_CONTENT);

/** Roles whose text Chromium keeps even out of the name of an element around them, where the standard lets it in. */
export const KEEPS_CONTENT_TO_ITSELF: ReadonlySet<string | null> = wordSet(CONTAINERS);

/** Roles that a `title` describes but does not name. */
export const NOT_NAMED_BY_TITLE: ReadonlySet<string | null> = wordSet(NAMELESS);

const ROLES = wordSet(`${FROM_CONTENT} ${CONTAINERS} ${NAMELESS} list listitem region`);

const SYNONYMS = byWord({ img: "image", list: "directory", none: "presentation" });

/** The role that a word stands for, or `null` if it is unknown or abstract. */
export function roleNamed(word: string): string | null {
  const lowerCase = word.toLowerCase();
  return SYNONYMS.get(lowerCase) ?? (ROLES.has(lowerCase) ? lowerCase : null);
}

/** The roles that can have each of the states which not all can. */
export const ROLES_WITH: Readonly<Record<string, ReadonlySet<string | null> | undefined>> = {
  checked: wordSet("checkbox menuitemcheckbox menuitemradio option radio switch treeitem"),
  expanded: wordSet(`application button checkbox combobox ${HEADERS} gridcell link listbox ${MENU_ITEMS} row switch tab
    treeitem ${DPUB_LINKS}`),
  level: wordSet("heading listitem row treeitem"),
  pressed: wordSet("button"),
  selected: wordSet(`${HEADERS} gridcell option row tab treeitem`),
};

/** Roles whose text never runs into the text beside them. */
export const STANDS_APART: ReadonlySet<string | null> = wordSet(`button checkbox listbox ${MENU_ITEMS} radio searchbox
  switch tab textbox tree`);

export const RANGES: ReadonlySet<string | null> = wordSet("meter progressbar scrollbar separator slider spinbutton");

/** https://w3c.github.io/aria/#global_states */
export const GLOBAL_ATTRIBUTE =
  /^aria-(atomic|braille.*|busy|controls|current|describedby|description|details|flowto|keyshortcuts|label|labell?edby|live|owns|relevant|roledescription)$/;

const CONTROL_CHARACTER = /[^\P{Cc}\t\n]/gu;

const spell = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;

/**
 * Spells out control characters, with which a page could rewrite the screen, the window's title or the clipboard.
 * Tabs and line feeds stay. The spelling is JSON's, so a line of JSON keeps its meaning.
 */
export function escapeControls(text: string): string {
  return text.replace(CONTROL_CHARACTER, spell);
}

/** Also spells out tabs and line feeds, with which a name could pass for a line of output, and bytes that are not UTF-8. */
export function escapeName(name: string): string {
  return name.replace(/[\p{Cc}\p{Cs}]/gu, spell);
}

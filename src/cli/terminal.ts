const CONTROL_CHARACTER = /[^\P{Cc}\t\n]/gu;

/**
 * Spells out control characters, with which a page could rewrite the screen, the window's title or the clipboard.
 * Tabs and line feeds stay. The spelling is JSON's, so a line of JSON keeps its meaning.
 */
export function escapeControls(text: string): string {
  return text.replace(CONTROL_CHARACTER, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

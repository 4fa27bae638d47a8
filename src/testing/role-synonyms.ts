const ROLE_SYNONYMS = new Map([
  ["image", "img"],
  ["presentation", "none"],
]);

export function usualSpelling(role: string): string {
  return ROLE_SYNONYMS.get(role) ?? role;
}

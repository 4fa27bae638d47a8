/** A `without` that rewrites one string of an input, where `applies` allows. */
export function rewrite(key, pattern, replacement, applies = () => true) {
  return (input) => (applies(input) ? { [key]: input[key].replace(pattern, replacement) } : null);
}

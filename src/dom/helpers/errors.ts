/** A helper needed an element, and its target was missing or was something else. */
export class InvalidElementError extends Error {
  override name = "InvalidElementError";
}

/** An attribute's name is not allowed, or a value cannot be written as text. */
export class InvalidAttributeError extends Error {
  override name = "InvalidAttributeError";
}

/** A CSS variable's name does not start with `--`. */
export class InvalidCssVarError extends Error {
  override name = "InvalidCssVarError";
}

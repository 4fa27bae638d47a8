// https://html.spec.whatwg.org/multipage/input.html#valid-e-mail-address
const MAILBOX = /^[\w.!#$%&'*+/=?^`{|}~-]+$/;
const DOMAIN_LABEL = /^(?!-)[a-zA-Z\d-]{1,63}(?<!-)$/;

export function isEmailAddress(text: string): boolean {
  const at = text.indexOf("@");
  if (at === -1 || !MAILBOX.test(text.slice(0, at))) return false;
  const labels = text.slice(at + 1).split(".");
  return labels.every((label) => DOMAIN_LABEL.test(label));
}

export function isUrl(text: string): boolean {
  return URL.canParse(text);
}

/** Tests values against a `pattern` attribute. One that is not a regular expression constrains nothing. */
export function patternTest(pattern: string): (value: string) => boolean {
  try {
    // Compiled alone first, since wrapping would repair a pattern such as "a)(b".
    const whole = new RegExp(`^(?:${new RegExp(pattern, "v").source})$`, "v");
    return (value) => whole.test(value);
  } catch {
    return () => true;
  }
}

// https://html.spec.whatwg.org/multipage/input.html#valid-e-mail-address
const MAILBOX = /^[\w.!#$%&'*+/=?^`{|}~-]+$/;
const DOMAIN_LABEL = /^(?!-)[a-zA-Z\d-]{1,63}(?<!-)$/;

export function isEmailAddress(text: string): boolean {
  const at = text.indexOf("@");
  if (at === -1 || !MAILBOX.test(text.slice(0, at))) return false;
  const labels = text.slice(at + 1).split(".");
  return labels.every((label) => DOMAIN_LABEL.test(label));
}

/** Chromium turns an international domain into its ASCII form before it checks an address. */
export function withAsciiDomain(address: string): string {
  const at = address.indexOf("@");
  const domain = address.slice(at + 1).replace(/[\u200c\u200d]/g, "");
  if (at === -1 || !/[^\0-\x7f]/.test(address.slice(at))) return address;
  if (/[^a-zA-Z\d.\x80-\uffff-]|(?:^|\.)(?:-|(?!xn)[^.]{2}--)|-(?:\.|$)/.test(domain)) return address;
  // The extra label keeps the URL parser from reading digits as an IP address.
  const url = `http://${domain}.a`;
  return URL.canParse(url) ? address.slice(0, at + 1) + new URL(url).hostname.slice(0, -".a".length) : address;
}

export function isUrl(text: string): boolean {
  if (URL.canParse(text)) return true;
  // Unlike the URL standard, Chromium allows spaces and malformed Punycode in a domain.
  return /^(?:https?|wss?|ftp|file):/i.test(text) && URL.canParse(text.replace(/ |%20|xn--/gi, "_"));
}

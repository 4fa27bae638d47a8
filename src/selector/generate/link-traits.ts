// A site moves to https, to another host or to other tracking parameters more often than it renames a page.
import { cssAttribute, cssString } from "../../css/escape.ts";
import { LONGEST_VALUE } from "../stable-names.ts";

/** The host, the path and the rest, which may start with a parameter such as `;jsessionid=`. */
const ADDRESS = /^(?:(?:https?:)?\/\/([^/?#]*))?([^?#;]*)(.*)$/is;
const LEADS_NOWHERE = /^(?:$|#[!/]*$|javascript:|data:|blob:)/i;
const SHORTEST_PART = 5;

/** Selectors for parts of a link's address, which fail apart from each other. */
export interface LinkTraits {
  /** The loosest first. */
  readonly page: string[];
  /** What finds the page in another folder, or with another extension. */
  readonly segment?: string;
  readonly host?: string;
}

const containing = (text: string): string => cssAttribute("href", text, "*=");
const endingIn = (text: string): string => cssAttribute("href", text, "$=");

export function linkTraits(address: string): LinkTraits {
  if (LEADS_NOWHERE.test(address.trim())) return { page: [] };
  const [, hostName, written, rest] = ADDRESS.exec(address) as RegExpExecArray;
  if (address.length > LONGEST_VALUE) {
    // What is before a long query still names the page.
    const start = address.slice(0, address.length - rest.length);
    const { page, ...parts } = linkTraits(start.length > LONGEST_VALUE ? "" : start);
    return { ...parts, page: page.filter((selector) => selector.startsWith("[href*=")) };
  }
  const path = written.replace(/^[./]*\//, "/");
  const segments = path.split("/").filter((segment) => /[^.]/.test(segment));
  const whole = hostName === undefined ? cssAttribute("href", address) : endingIn(`//${hostName}${written}${rest}`);
  const host = hostName ? containing(`//${hostName}`) : undefined;
  if (segments.length === 0) return { page: host ? [host, whole] : [whole] };

  const folder = path.replace(/\/$/, "");
  // A short path is too likely to be the start of another.
  const loose = folder.length < SHORTEST_PART ? [] : [containing(folder)];
  const page = [...loose, ...(rest ? [containing(path + rest[0])] : []), endingIn(path + rest), whole];
  const last = segments.findLast((each) => !/^(?:index|default)\.\w+$/.test(each)) ?? "";
  const name = `/${last.replace(/\.\w{2,5}$/, "")}`;
  const hasName = name !== folder && name.length >= SHORTEST_PART;
  return { page, segment: hasName ? `[href*=${cssString(name)} i]` : undefined, host };
}

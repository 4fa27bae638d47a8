// The cases of a wpt-aria file, which are marked in its markup, and how an answer is judged.
import { collapseSpace } from "../../test/support/role-elements.js";

const GENERIC = "generic, none or no role";

const spelledAsOurs = (role) => (role === "image" ? "img" : role);

/** Each case has the `index` of its element, the `expected` text, and `read({ role, name })` for the actual one. */
export function* casesAmong(elements) {
  for (const [index, element] of elements.entries()) {
    const title = element.getAttribute("data-testname") ?? `<${element.localName}>`;
    const label = element.getAttribute("data-expectedlabel");
    const role = element.getAttribute("data-expectedrole");
    if (label !== null) yield { index, title, expected: collapseSpace(label), read: ({ name }) => collapseSpace(name) };
    if (role !== null) yield { index, title, expected: spelledAsOurs(role), read: ({ role }) => spelledAsOurs(role) };
    if (element.classList.contains("ex-generic")) {
      const read = ({ role }) => (!role || role === "generic" || role === "none" ? GENERIC : role);
      yield { index, title, expected: GENERIC, read };
    }
  }
}

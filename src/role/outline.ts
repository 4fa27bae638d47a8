// https://playwright.dev/docs/aria-snapshots
import { type DomElement, type DomNode, type DomParent, isElement, isText } from "../css/dom.ts";
import { asSeen, checkNode, inputType } from "./elements.ts";
import { generatedText } from "./generated-content.ts";
import { isWithheld } from "./hiding.ts";
import { Inspector } from "./inspector.ts";
import { canHave, STATES } from "./states.ts";
import { nativeValue } from "./values.ts";

export interface Entry {
  readonly element: DomElement | null;
  readonly role: string;
  readonly children: (Entry | string)[];
}

/** Roles that only hold their content. */
const UNLISTED = /^(generic|none|sectionfooter|sectionheader|)$/;
const CAN_BE_DISABLED =
  /^(application|button|checkbox|.*box|.*header|grid.*|group|link|menu.*|option|radio.*|row|scrollbar|separator|slider|spinbutton|switch|tab|tablist|toolbar|tree.*)$/;
const LISTED_STATES = ["checked", "disabled", "expanded", "level", "pressed", "selected"] as const;
/** A key of YAML may not be much longer. */
const LONGEST_NAME = 900;

function needsQuotes(text: string): boolean {
  return (
    /^[-&*[\],?!>|@"'#%]|:(\s|$)|\s#|[{}`\p{Cc}]|^\s|\s$|^(y|n|yes|no|true|false|on|off|null)$/iu.test(text) ||
    !Number.isNaN(Number(text))
  );
}

function yamlValue(text: string): string {
  return needsQuotes(text) ? JSON.stringify(text) : text;
}

function addText({ children }: Entry, text: string): void {
  if (typeof children.at(-1) === "string") children[children.length - 1] += text;
  else children.push(text);
}

export function buildTree(root: DomParent, inspector: Inspector): Entry {
  const top: Entry = { element: null, role: "", children: [] };
  const pending: [DomNode | string, Entry][] = [[root, top]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [node, parent] = next;
    if (typeof node === "string") {
      addText(parent, node);
      continue;
    }
    const element = isElement(node) ? node : null;
    if (element && !inspector.isRendered(element)) continue;
    const isShown = element === null || !inspector.isHidden(element);
    const contents = inspector.relations.childrenOf(node as DomParent).flatMap<DomNode | string>((child) => {
      if (!isText(child)) return isElement(child) ? child : [];
      return isShown && !(element && isWithheld(child, element, inspector)) ? (child.nodeValue as string) : [];
    });

    let entry = parent;
    if (element && isShown) {
      const role = /^i?frame$/.test(element.localName) ? "iframe" : (inspector.roleOf(element) ?? "");
      const isField =
        /^(input|textarea)$/.test(element.localName) && !/^(checkbox|radio|file)$/.test(inputType(element));
      if (!UNLISTED.test(role) && element.localName !== "html") {
        entry = { element, role, children: isField ? [nativeValue(element) as string] : [] };
        parent.children.push(entry);
      }
      const gap =
        element.localName === "br" || !/^(inline|contents)$/.test(inspector.styles(element, "display")) ? " " : "";
      const [before, after] = (["::before", "::after"] as const).map((pseudo) => {
        const { text, isApart } = generatedText(element, pseudo, inspector);
        return isApart ? ` ${text} ` : text;
      });
      contents.unshift(gap + before);
      contents.push(after + gap);
    }
    for (const each of contents.reverse()) pending.push([each, entry]);
  }
  return top;
}

function keyOf(element: DomElement, role: string, name: string, inspector: Inspector): string {
  let key = name === "" || name.length > LONGEST_NAME ? role : `${role} ${JSON.stringify(name)}`;
  for (const state of LISTED_STATES) {
    const value =
      canHave(role, state) && (state !== "disabled" || CAN_BE_DISABLED.test(role)) && STATES[state](element, inspector);
    if (value) key += value === true ? ` [${state}]` : ` [${state}=${value}]`;
  }
  return needsQuotes(key) ? `'${key.replaceAll("'", "''")}'` : key;
}

function propertiesOf(element: DomElement, role: string, name: string): string[] {
  const [property, attribute] = role === "link" ? ["url", "href"] : ["placeholder", "placeholder"];
  const value = role === "link" || role === "textbox" ? element.getAttribute(attribute) : null;
  return value === null || (role === "textbox" && value === name) ? [] : [`/${property}: ${yamlValue(value)}`];
}

function childrenOf({ children }: Entry): (Entry | string)[] {
  return children.map((child) => (typeof child === "string" ? asSeen(child) : child)).filter((child) => child !== "");
}

/** The accessibility tree of `root` and all inside it, in the YAML of Playwright's aria snapshots. */
export function outline(root: DomParent): string {
  checkNode(root, "An element, a document or a shadow root");
  const inspector = new Inspector(root);
  const lines: string[] = [];
  const pending = childrenOf(buildTree(root, inspector))
    .reverse()
    .map((child): [Entry | string, string] => [child, "- "]);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [entry, bullet] = next;
    if (typeof entry === "string") {
      lines.push(`${bullet}text: ${yamlValue(entry)}`);
      continue;
    }
    const element = entry.element as DomElement;
    const name = entry.role === "iframe" ? "" : asSeen(inspector.nameOf(element));
    const key = bullet + keyOf(element, entry.role, name, inspector);
    const properties = propertiesOf(element, entry.role, name);
    const children = childrenOf(entry);
    if (children.length === 1 && children[0] === name) children.pop();

    const [first] = children;
    if (properties.length + children.length === 0) lines.push(key);
    else if (properties.length === 0 && children.length === 1 && typeof first === "string")
      lines.push(`${key}: ${yamlValue(first)}`);
    else {
      lines.push(`${key}:`, ...properties.map((property) => `  ${bullet}${property}`));
      for (const child of children.reverse()) pending.push([child, `  ${bullet}`]);
    }
  }
  return lines.join("\n");
}

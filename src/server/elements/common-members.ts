// The members that do not depend on an element's tag.
import type { Element } from "../../html/element.ts";
import { fail } from "../../html/errors.ts";
import { asciiLowerCase } from "../../parser/chars.ts";
import { click } from "./activation.ts";
import { ARIA, ARIA_REFERENCES, reference } from "./aria.ts";
import { blur, defaultTabIndex, focus } from "./focus.ts";
import { HANDLERS } from "./handlers.ts";
import { HTMLElement } from "./html-element.ts";
import { ELEMENT_LAYOUT, HTML_LAYOUT, method } from "./inert.ts";
import { attachInternals, type ElementInternals } from "./internals.ts";
import { choice, flag, integer, keyword, nullable, reflect, reflection, text, tokens } from "./reflect.ts";
import { keep, membersOf, recall, tagOf } from "./state.ts";
import { setPopover } from "./toggles.ts";

/** What the nearest element that has a say, this one included, says of a yes-or-no attribute. */
function inheritedChoice(element: Element, attribute: string, yes: RegExp, no: string): boolean | null {
  for (let at: Element | null = element; at !== null; at = at.parentElement) {
    const word = at.getAttribute(attribute);
    if (word !== null && (yes.test(word) || asciiLowerCase(word) === no)) return yes.test(word);
  }
  return null;
}

const EDITABLE = /^(?:true|plaintext-only|)$/i;
const isUntilFound = (value: unknown): boolean => typeof value === "string" && asciiLowerCase(value) === "until-found";
const isDraggable = (element: Element): boolean =>
  tagOf(element) === "img" || (tagOf(element) === "a" && element.hasAttribute("href"));

class HtmlMethods extends HTMLElement {
  get isContentEditable(): boolean {
    return inheritedChoice(this, "contenteditable", EDITABLE, "false") ?? false;
  }

  get outerText(): string {
    return this.innerText;
  }

  set outerText(text: string) {
    this.replaceWith(text);
  }

  click(): void {
    click(this);
  }

  attachInternals(): ElementInternals {
    return attachInternals(this);
  }

  showPopover(options?: { source?: Element }): void {
    setPopover(this, true, options?.source);
  }

  hidePopover(): void {
    setPopover(this, false);
  }

  togglePopover(options?: boolean | { force?: boolean }): boolean {
    return setPopover(this, typeof options === "object" ? options?.force : options);
  }
}

export const ELEMENT_MEMBERS: PropertyDescriptorMap = {
  ...ELEMENT_LAYOUT,
  ...reflect(tokens, "part"),
  ...Object.fromEntries(ARIA.map(([property, attribute]) => [property, nullable(attribute)])),
  ...Object.fromEntries(
    ARIA_REFERENCES.map(([property, attribute]) => [property, reference(attribute, property.endsWith("s"))]),
  ),
};

/** For HTML, SVG and MathML alike. */
export const SHARED_MEMBERS: PropertyDescriptorMap = {
  ...HANDLERS,
  ...reflect(flag, "autofocus"),
  ...reflect(integer(defaultTabIndex), "tabIndex"),
  ...method("focus", function () {
    focus(this);
  }),
  ...method("blur", function () {
    blur(this);
  }),
  // Setting it leaves the attribute alone, where a selector could read it.
  nonce: {
    get(this: Element) {
      return recall(this, "nonce") ?? this.getAttribute("nonce") ?? "";
    },
    set(this: Element, value: unknown) {
      keep(this, "nonce", `${value}`);
    },
  },
};

const hidden = reflection(
  (written) => (isUntilFound(written) ? "until-found" : written !== null),
  (value) => (isUntilFound(value) ? "until-found" : value ? "" : null),
);

const capitals = reflection((written) => {
  const word = asciiLowerCase(written ?? "");
  return word === "off" ? "none" : /^(?:none|words|characters|)$/.test(word) ? word : "sentences";
});

const contentEditable: PropertyDescriptor = {
  ...keyword("true false plaintext-only", "inherit", "inherit", "true")("contenteditable"),
  set(this: Element, value: unknown) {
    const word = asciiLowerCase(`${value}`);
    if (word === "inherit") this.removeAttribute("contenteditable");
    else if (/^(?:true|false|plaintext-only)$/.test(word)) this.setAttribute("contenteditable", word);
    else fail("SyntaxError", `contentEditable is "true", "false", "plaintext-only" or "inherit", not "${value}".`);
  },
};

export const HTML_MEMBERS: PropertyDescriptorMap = {
  ...SHARED_MEMBERS,
  ...HTML_LAYOUT,
  ...membersOf(HtmlMethods),
  ...reflect(text, "title lang accessKey"),
  ...reflect(flag, "inert"),
  ...reflect(hidden, "hidden"),
  ...reflect(keyword("ltr rtl auto"), "dir"),
  ...reflect(keyword("auto manual hint", null, "manual", "auto"), "popover"),
  ...reflect(keyword("none text tel url email numeric decimal search"), "inputMode"),
  ...reflect(keyword("enter done go next previous search send"), "enterKeyHint"),
  ...reflect(capitals, "autocapitalize"),
  ...reflect(choice("true", "false", isDraggable, false), "draggable"),
  ...reflect(
    choice("true", "false", (element) => inheritedChoice(element, "spellcheck", /^(?:true|)$/i, "false") ?? true),
    "spellcheck",
  ),
  ...reflect(
    choice("yes", "no", (element) => inheritedChoice(element, "translate", /^(?:yes|)$/i, "no") ?? true),
    "translate",
  ),
  contentEditable,
};

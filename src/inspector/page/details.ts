import type { Markup } from "../../dom/index.ts";
import type { PropertyValues } from "../../element/index.ts";
import { describeNode } from "../../role/describe.ts";
import { getName, getRole } from "../../role/index.ts";
import { getLocators } from "../../selector/generate/locators.ts";
import { Part } from "./part.ts";

/** The picked element's role, name and locators. */
export class InspectorDetails extends Part {
  static override properties = { element: { state: true }, copied: { state: true } };

  element: Element | null = null;
  /** The locator that was last copied, and how that went. */
  copied: { locator: string; outcome: string } | null = null;
  #locators: string[] = [];

  protected override willUpdate(changed: PropertyValues<InspectorDetails>): void {
    if (!changed.has("element")) return;
    this.#locators = this.element ? getLocators(this.element) : [];
    this.copied = null;
  }

  async #copy(locator: string): Promise<void> {
    const outcome = await navigator.clipboard.writeText(locator).then(
      () => "Copied",
      () => "Not allowed",
    );
    this.copied = { locator, outcome };
  }

  #row(locator: string, index: number): Markup {
    const id = `suggestion-${index}`;
    const label = this.copied?.locator === locator ? this.copied.outcome : "Copy";
    return [
      "li",
      { key: locator },
      ["code", { id }, locator],
      ["button", { type: "button", "aria-describedby": id, "@click": () => this.tell("locator-try", locator) }, "Try"],
      [
        "button",
        { type: "button", "aria-describedby": id, "aria-live": "polite", "@click": () => this.#copy(locator) },
        label,
      ],
    ];
  }

  protected override render(): Markup {
    const { element } = this;
    if (!element)
      return [
        ["h2", "Element"],
        ["p", { class: "hint" }, "Click anything in the page or its outline, or press Enter in the field above."],
      ];
    const fact = (term: string, value: string | null): Markup => [
      ["dt", term],
      ["dd", { class: !value && "hint" }, value || "(none)"],
    ];
    const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
    return [
      [
        "div",
        { class: "heading" },
        ["h2", "Element"],
        ["code", describeNode(element)],
        // At the root it is neither removed nor `disabled`, which would lose the keyboard's place.
        [
          "button",
          {
            type: "button",
            "aria-disabled": !parent && "true",
            "@click": () => parent && this.tell("element-pick", parent),
          },
          "Parent",
        ],
      ],
      ["dl", fact("Role", getRole(element)), fact("Name", getName(element))],
      ["h3", "Ways to find it, strongest first"],
      ["ol", this.#locators.map((locator, index) => this.#row(locator, index))],
    ];
  }
}

import type { Markup } from "../../dom/index.ts";
import type { PropertyValues } from "../../element/index.ts";
import { locateAll } from "../../selector/locate.ts";
import { preparePage } from "./opening.ts";
import { type Message, type Messages, type Opened, Part } from "./part.ts";

const STATE = { state: true };

export class InspectorApp extends Part {
  static override properties = {
    name: {},
    address: {},
    page: STATE,
    locator: STATE,
    picked: STATE,
    problem: STATE,
    notice: STATE,
  };

  name = "";
  address = "";
  page: Document | null = null;
  locator = "";
  picked: Element | null = null;
  /** Why the locator is no good. */
  problem = "";
  /** What is amiss with the page that was last opened. */
  notice = "";
  #matches: Element[] = [];

  constructor() {
    super();
    const on = <Type extends keyof Messages>(type: Type, handle: (event: Message<Type>) => void): void =>
      this.addEventListener(type, handle as EventListener);
    on("page-load", ({ detail }) => Object.assign(this, { page: detail, picked: null }));
    on("page-open", ({ detail }) => void this.#open(detail));
    on("element-pick", ({ detail }) => Object.assign(this, { picked: detail }));
    on("locator-try", ({ detail }) => Object.assign(this, { locator: detail }));
  }

  override connectedCallback(): void {
    // Somebody may have typed before the script came.
    this.locator ||= this.querySelector<HTMLInputElement>("#locator")?.value ?? "";
    super.connectedCallback();
  }

  async #open(opened: Opened): Promise<void> {
    const { source, notice } = await preparePage(opened);
    this.notice = notice;
    if (source === undefined) return;
    URL.revokeObjectURL(this.address);
    this.address = URL.createObjectURL(new Blob([source], { type: "text/html;charset=utf-8" }));
    this.name = opened.name;
    document.title = `${opened.name} · tagwright`;
  }

  protected override willUpdate(changed: PropertyValues<InspectorApp>): void {
    if (!changed.has("locator") && !changed.has("page")) return;
    this.problem = "";
    this.#matches = [];
    try {
      if (this.page && this.locator.trim()) this.#matches = locateAll(this.page, this.locator);
    } catch (error) {
      this.problem = (error as Error).message;
    }
  }

  /** Enter goes through the matches, which is the keyboard's way to any element. */
  #step(event: KeyboardEvent): void {
    const { length } = this.#matches;
    if (event.key !== "Enter" || event.isComposing || length === 0) return;
    const index = this.#matches.indexOf(this.picked as Element);
    this.picked = this.#matches.at(event.shiftKey ? Math.max(index, 0) - 1 : (index + 1) % length) ?? null;
  }

  #count(): string {
    if (!this.page || !this.locator.trim() || this.problem) return "";
    const { length } = this.#matches;
    return length === 1 ? "1 match" : `${length} matches`;
  }

  protected override render(): Markup {
    const { page, picked, problem, notice } = this;
    const field = {
      id: "locator",
      type: "text",
      placeholder: "nav a   ·   role=button[name=/save/i]",
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
      "aria-invalid": problem !== "" && "true",
      "aria-describedby": "count problem",
      ".value": this.locator,
      "@input": ({ target }: Event) => Object.assign(this, { locator: (target as HTMLInputElement).value }),
      "@keydown": (event: KeyboardEvent) => this.#step(event),
    };
    return [
      [
        "header",
        ["h1", "tagwright ", ["span", "inspector"]],
        ["p", { class: "file" }, this.name],
        ["inspector-source"],
      ],
      [
        "main",
        [
          "div",
          { class: "search" },
          notice && ["p", { id: "notice", role: "alert" }, notice],
          ["label", { for: "locator" }, "Locator"],
          ["div", { class: "field" }, ["input", field], ["span", { id: "count", role: "status" }, this.#count()]],
          problem && ["pre", { id: "problem", role: "alert" }, problem],
        ],
        ["inspector-details", { ".element": picked }],
        ["inspector-outline", { ".page": page, ".picked": picked }],
        ["inspector-frame", { address: this.address, ".found": this.#matches, ".picked": picked }],
      ],
    ];
  }
}

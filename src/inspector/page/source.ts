import type { Markup } from "../../dom/index.ts";
import { PASTED, receivePages } from "./opening.ts";
import { Part } from "./part.ts";

/** The ways to replace the page: a file that is chosen or dropped, and markup that is pasted or typed. */
export class InspectorSource extends Part {
  #connection = new AbortController();

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    receivePages(window, (opened) => this.tell("page-open", opened), this.#connection.signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection.abort();
  }

  protected override render(): Markup {
    const dialog = (): HTMLDialogElement => this.querySelector("dialog") as HTMLDialogElement;
    const choose = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      const file = input.files?.[0];
      if (file) this.tell("page-open", { name: file.name, content: file });
      // So that choosing the same file again, once it has been edited, is a change.
      input.value = "";
    };
    const show = (): void => {
      this.tell("page-open", { name: PASTED, content: this.querySelector("textarea")?.value ?? "" });
      dialog().close();
    };
    return [
      [
        "label",
        { class: "button" },
        "Open file",
        ["input", { type: "file", accept: ".html,.htm,.xhtml,text/html", "@change": choose }],
      ],
      ["button", { type: "button", "@click": () => dialog().showModal() }, "Paste HTML"],
      [
        "dialog",
        { "aria-label": "Another page" },
        ["label", { for: "markup" }, "HTML to inspect"],
        ["textarea", { id: "markup", rows: 12, spellcheck: "false" }],
        [
          "div",
          ["button", { type: "button", "@click": () => dialog().close() }, "Cancel"],
          ["button", { type: "button", class: "primary", "@click": show }, "Show"],
        ],
      ],
    ];
  }
}

import type { Markup } from "../../dom/index.ts";
import { type Opened, Part } from "./part.ts";

const PASTED = "Pasted HTML";

/** No locator starts with a tag, so markup is a new page wherever it is pasted. */
export function pastedPage(event: ClipboardEvent): Opened | null {
  const content = event.clipboardData?.getData("text/plain") ?? "";
  if (!/^\s*<[!a-z]/i.test(content)) return null;
  event.preventDefault();
  return { name: PASTED, content };
}

/** The ways to replace the page: a file that is chosen or dropped, and markup that is pasted or typed. */
export class InspectorSource extends Part {
  #connection = new AbortController();

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const onPaste = (event: ClipboardEvent): void => {
      const opened = this.querySelector("dialog")?.open ? null : pastedPage(event);
      if (opened) this.tell("page-open", opened);
    };
    const onDrop = (event: DragEvent): void => {
      if (event.dataTransfer?.files.length) event.preventDefault();
      void this.#read(event.dataTransfer?.files[0]);
    };
    window.addEventListener("paste", onPaste, { signal });
    window.addEventListener("dragover", (event) => event.preventDefault(), { signal });
    window.addEventListener("drop", onDrop, { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection.abort();
  }

  async #read(file: File | undefined): Promise<void> {
    // As bytes, so that the page's own encoding counts.
    if (file) this.tell("page-open", { name: file.name, content: await file.arrayBuffer() });
  }

  protected override render(): Markup {
    const dialog = (): HTMLDialogElement => this.querySelector("dialog") as HTMLDialogElement;
    const choose = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      void this.#read(input.files?.[0]);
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

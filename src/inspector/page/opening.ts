// How another page comes in: pasted, dropped or chosen.
import { type Document, HtmlLimitError, parseDocument } from "../../html/index.ts";
import { offlineSource } from "../offline.ts";
import { doubtAboutEncoding, wideEncodingOf } from "../saved/encoding.ts";
import { whyNotHtml } from "../saved/formats.ts";
import type { Opened } from "./part.ts";

export const PASTED = "Pasted HTML";

/** Hands over whatever page is pasted or dropped on a document. Events do not leave a frame, so each needs its own. */
export function receivePages(target: GlobalEventHandlers, open: (opened: Opened) => void, signal?: AbortSignal): void {
  const onPaste = (event: ClipboardEvent): void => {
    const content = event.clipboardData?.getData("text/plain") ?? "";
    // No locator starts with a tag, so markup is a new page wherever it is pasted, but in the dialog made for editing it.
    if (!/^\s*<[!?a-z]/i.test(content) || document.querySelector("dialog")?.open) return;
    event.preventDefault();
    open({ name: PASTED, content });
  };
  const onDrop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    // Or the browser would open the file itself, and run its scripts.
    event.preventDefault();
    open({ name: file.name, content: file });
  };
  target.addEventListener("paste", onPaste, { signal });
  target.addEventListener("dragover", (event) => event.preventDefault(), { signal });
  target.addEventListener("drop", onDrop, { signal });
}

export interface Prepared {
  /** The markup for the frame, unless it cannot be shown. */
  readonly source?: string;
  /** Why it cannot, or why it may not be the page that was meant. */
  readonly notice: string;
}

function warningAbout(name: string, bytes: Uint8Array, page: Document): string {
  if (bytes.length === 0) return `${name} is empty.`;
  const doubt = doubtAboutEncoding(bytes, page);
  if (!doubt) return "";
  return `${name} ${doubt.finding}${doubt.advice ? " To name its encoding, run tagwright inspect with --encoding." : ""}`;
}

/** Reads a file as the command does: as bytes, so that the page's own encoding counts. */
export async function preparePage({ name, content }: Opened): Promise<Prepared> {
  try {
    if (typeof content === "string") return { source: offlineSource(parseDocument(content)), notice: "" };
    const bytes = new Uint8Array(await content.arrayBuffer());
    const refusal = whyNotHtml(bytes);
    if (refusal !== undefined) return { notice: `${name} ${refusal}` };
    const page = parseDocument(bytes, { encoding: wideEncodingOf(bytes) });
    return { source: offlineSource(page), notice: warningAbout(name, bytes, page) };
  } catch (error) {
    // A limit's own message recommends an option that the inspector does not have.
    const reason = error instanceof HtmlLimitError ? `It passes the ${error.limit} limit.` : (error as Error).message;
    return { notice: `${name} cannot be shown. ${reason}` };
  }
}

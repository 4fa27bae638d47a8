import type { Markup } from "../../dom/index.ts";
import type { PropertyValues } from "../../element/index.ts";
import { Part } from "./part.ts";
import { pastedPage } from "./source.ts";

/** Past this, marking costs more than it shows. */
const MOST_MARKED = 2000;

/** A white ring under the line keeps it visible on any colour. */
const mark = (line: string, tint: string): Keyframe => ({
  outline: line,
  outlineOffset: "1px",
  boxShadow: `0 0 0 5px #fffc, inset 0 0 0 100vmax ${tint}`,
});

const MARKS = {
  match: mark("2px solid #e8590c", "#ff922b40"),
  picked: mark("3px solid #1c64f2", "#1c64f233"),
  pointed: mark("2px dashed #1c64f2", "#1c64f214"),
};

/** The inspected page. It is marked by animations, which style an element and leave no trace that a locator could see. */
export class InspectorFrame extends Part {
  static override properties = { address: {}, found: { state: true }, picked: { state: true } };

  address = "";
  found: Element[] = [];
  picked: Element | null = null;
  #page: Document | null = null;
  readonly #marks = new Map<Keyframe, Animation[]>();

  #mark(keyframe: Keyframe, elements: readonly (Element | null)[]): void {
    for (const animation of this.#marks.get(keyframe) ?? []) animation.cancel();
    const animations = elements.slice(0, MOST_MARKED).flatMap((element) => {
      const animation = element?.animate([keyframe, keyframe], { fill: "both" });
      // Or a later mark on the same element would remove this one for good.
      animation?.persist();
      return animation ?? [];
    });
    this.#marks.set(keyframe, animations);
  }

  /** The page runs no script, so all of its listeners are ours. */
  #adopt(): void {
    const page = this.querySelector("iframe")?.contentDocument;
    if (!page || page === this.#page || page.URL === "about:blank" || page.readyState !== "complete") return;
    this.#page = page;
    const targetOf = (event: Event): Element => event.composedPath()[0] as Element;
    const listen = <Type extends keyof DocumentEventMap>(
      type: Type,
      listener: (event: DocumentEventMap[Type]) => void,
    ): void => page.addEventListener(type, listener, { capture: true });
    // Links lead nowhere, and fields stay as the markup has them.
    for (const type of ["mousedown", "click", "auxclick", "submit"] as const)
      listen(type, (event) => event.preventDefault());
    listen("click", (event) => this.tell("element-pick", targetOf(event)));
    // A disabled control gets no click.
    listen("pointerup", (event) => event.button === 0 && this.tell("element-pick", targetOf(event)));
    listen("pointerover", (event) => this.#mark(MARKS.pointed, [targetOf(event)]));
    listen("pointerout", () => this.#mark(MARKS.pointed, []));
    listen("paste", (event) => {
      const opened = pastedPage(event);
      if (opened) this.tell("page-open", opened);
    });
    this.tell("page-load", page);
  }

  protected override firstUpdated(): void {
    // The server's frame may have loaded before this script did.
    this.#adopt();
  }

  protected override updated(changed: PropertyValues<InspectorFrame>): void {
    if (changed.has("found")) this.#mark(MARKS.match, this.found);
    if (changed.has("found") || changed.has("picked")) this.#mark(MARKS.picked, [this.picked]);
    const shown = changed.has("picked") && this.picked ? this.picked : changed.has("found") ? this.found[0] : null;
    if (shown) reveal(shown);
  }

  protected override render(): Markup {
    return [
      "iframe",
      { title: "Inspected page", sandbox: "allow-same-origin", src: this.address, "@load": () => this.#adopt() },
    ];
  }
}

/** Scrolls the inspected page alone: `scrollIntoView` would move the inspector too, and the field from under the hands. */
function reveal(element: Element): void {
  const view = element.ownerDocument.defaultView;
  const { top, bottom, left, right, height } = element.getBoundingClientRect();
  if (!view || height === 0 || (bottom > 0 && top < view.innerHeight && right > 0 && left < view.innerWidth)) return;
  view.scrollBy({ top: top - view.innerHeight / 3, left: left - view.innerWidth / 3, behavior: "instant" });
}

import type { Markup } from "../../dom/index.ts";
import type { PropertyValues } from "../../element/index.ts";
import { receivePages } from "./opening.ts";
import { Part } from "./part.ts";
import { reveal } from "./reveal.ts";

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

/** The controls that keys change with no `beforeinput` and no click. */
const CHANGED_BY_KEYS = "select, input";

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
      // On a form, `animate` could be a field of that name.
      const animation = element && Element.prototype.animate.call(element, [keyframe, keyframe], { fill: "both" });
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
    for (const type of ["mousedown", "click", "auxclick", "submit", "beforeinput"] as const)
      listen(type, (event) => event.preventDefault());
    listen("click", (event) => this.tell("element-pick", targetOf(event)));
    // A disabled control gets no click.
    listen("pointerup", (event) => event.button === 0 && this.tell("element-pick", targetOf(event)));
    listen("pointerover", (event) => this.#mark(MARKS.pointed, [targetOf(event)]));
    listen("pointerout", () => this.#mark(MARKS.pointed, []));
    listen("keydown", (event) => {
      const target = targetOf(event);
      const picks = event.key === "Enter";
      const isShortcut = /^(?:Tab|F\d+)$/.test(event.key) || event.ctrlKey || event.metaKey;
      if (picks || (!isShortcut && target.matches(CHANGED_BY_KEYS))) event.preventDefault();
      if (picks) this.tell("element-pick", target);
    });
    receivePages(page, (opened) => this.tell("page-open", opened));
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
    // Keyed, since a new address in the same frame would be a step in the history, and Back would show a page under
    // another's name.
    return [
      "iframe",
      {
        key: this.address,
        title: "Inspected page",
        sandbox: "allow-same-origin",
        src: this.address,
        "@load": () => this.#adopt(),
      },
    ];
  }
}

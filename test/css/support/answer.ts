export interface Trial {
  html: string;
  selectors: string[];
  /** Where to ask: the document, its body's last child, or the shadow root of its first `div`. */
  from?: "document" | "element" | "shadow root";
  /** Whether to also ask every element's `matches` and `closest`. */
  everyElement?: boolean;
  /** Whether Chromium loads the page in a frame, which is slower than only parsing it. */
  asLoadedPage?: boolean;
}

/** Runs in Node and in the browser alike, so it may use nothing from outside itself. */
export function answer(document: Document, { selectors, from, everyElement }: Trial): string[] {
  let root: ParentNode = document;
  if (from === "element") root = document.body.lastElementChild as Element;
  if (from === "shadow root") root = document.querySelector("div")?.shadowRoot as ShadowRoot;
  const elements = [...(from === "shadow root" ? root : document).querySelectorAll("*")];
  const numbers = new Map<Element | null, number>(elements.map((element, index) => [element, index]));

  return selectors.map((selector) => {
    try {
      const all = [...root.querySelectorAll(selector)].map((element) => numbers.get(element));
      const found = `all ${all}; first ${numbers.get(root.querySelector(selector))}`;
      if (!everyElement) return found;
      const matching = elements.filter((element) => element.matches(selector)).map((element) => numbers.get(element));
      return `${found}; matches ${matching}; closest ${elements.map((element) => numbers.get(element.closest(selector)))}`;
    } catch (error) {
      return (error as Error).name;
    }
  });
}

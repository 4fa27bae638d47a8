// The parts of a link's address. https://html.spec.whatwg.org/multipage/links.html#api-for-a-and-area-elements
import type { Element } from "../../html/element.ts";
import { method } from "./inert.ts";
import { reflect, resolve, url } from "./reflect.ts";
import { each } from "./state.ts";

function addressOf(link: Element): URL | null {
  const written = link.getAttribute("href");
  return written === null ? null : resolve(written, link);
}

export const HYPERLINK: PropertyDescriptorMap = {
  ...reflect(url, "href"),
  ...each("protocol username password host hostname port pathname search hash", (part) => ({
    get(this: Element) {
      return addressOf(this)?.[part as keyof URL] ?? (part === "protocol" ? ":" : "");
    },
    set(this: Element, value: string) {
      const address = addressOf(this);
      if (address) this.setAttribute("href", Object.assign(address, { [part]: value }).href);
    },
  })),
  origin: {
    get(this: Element) {
      return addressOf(this)?.origin ?? "";
    },
  },
  ...method("toString", function () {
    return addressOf(this)?.href ?? this.getAttribute("href") ?? "";
  }),
};

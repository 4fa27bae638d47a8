// The `on…` properties. The attributes of the same names are scripts in the HTML, and never run.
// https://html.spec.whatwg.org/multipage/webappapis.html#event-handler-attributes
import type { Element } from "../../html/element.ts";
import { each, keep, recall } from "./state.ts";

const EVENTS = `abort animationend animationiteration animationstart auxclick beforeinput beforematch beforetoggle blur cancel
  canplay canplaythrough change click close command contextmenu copy cuechange cut dblclick drag dragend dragenter dragleave
  dragover dragstart drop durationchange emptied ended error focus formdata gotpointercapture input invalid keydown keypress
  keyup load loadeddata loadedmetadata loadstart lostpointercapture mousedown mouseenter mouseleave mousemove mouseout
  mouseover mouseup paste pause play playing pointercancel pointerdown pointerenter pointerleave pointermove pointerout
  pointerover pointerup progress ratechange reset resize scroll scrollend securitypolicyviolation seeked seeking select
  selectionchange selectstart slotchange stalled submit suspend timeupdate toggle transitioncancel transitionend
  transitionrun transitionstart volumechange waiting wheel`;

/** One listener serves every function that the property is given, and so keeps its place among the others. */
class Handler {
  callback: (event: Event) => unknown;

  constructor(callback: Handler["callback"]) {
    this.callback = callback;
  }

  handleEvent(event: Event): void {
    if (this.callback.call(event.currentTarget, event) === false) event.preventDefault();
  }
}

export const HANDLERS: PropertyDescriptorMap = each(EVENTS.replace(/\w+/g, "on$&"), (name) => ({
  get(this: Element) {
    return recall<Handler>(this, name)?.callback ?? null;
  },
  set(this: Element, callback: Handler["callback"] | null) {
    const type = name.slice("on".length);
    const handler = recall<Handler>(this, name);
    if (typeof callback !== "function") {
      if (handler) this.removeEventListener(type, handler);
      keep(this, name, undefined);
    } else if (handler) handler.callback = callback;
    else this.addEventListener(type, keep(this, name, new Handler(callback)));
  },
}));

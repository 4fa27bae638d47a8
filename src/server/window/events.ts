// The kinds of event that browsers have and Node lacks. Each extends Node's own `Event`.
import { fail } from "../../html/errors.ts";

type EventClass = new (type: string, init?: EventInit & Record<string, unknown>) => Event;

function eventClass(name: string, Parent: EventClass, defaults: Record<string, unknown>): EventClass {
  const Class = class extends Parent {
    constructor(type: string, init?: EventInit & Record<string, unknown>) {
      super(type, init);
      for (const key in defaults) {
        const value = init?.[key] === undefined ? defaults[key] : init[key];
        Object.defineProperty(this, key, { value, enumerable: true, configurable: true });
      }
    }
  };
  return Object.defineProperty(Class, "name", { value: name });
}

const zeros = (names: string): Record<string, number> => Object.fromEntries(names.split(" ").map((name) => [name, 0]));

const MODIFIERS = { altKey: false, ctrlKey: false, metaKey: false, shiftKey: false };

const UIEvent = eventClass("UIEvent", Event, { detail: 0, view: null, which: 0 });
const MouseEvent = eventClass("MouseEvent", UIEvent, {
  ...MODIFIERS,
  ...zeros("button buttons clientX clientY screenX screenY pageX pageY offsetX offsetY movementX movementY"),
  relatedTarget: null,
});
const KeyboardEvent = eventClass("KeyboardEvent", UIEvent, {
  ...MODIFIERS,
  ...zeros("location keyCode charCode"),
  key: "",
  code: "",
  repeat: false,
  isComposing: false,
});
for (const { prototype } of [MouseEvent, KeyboardEvent]) {
  prototype.getModifierState = function (this: Record<string, unknown>, key: string): boolean {
    return this[`${key === "Control" ? "ctrl" : key.toLowerCase()}Key`] === true;
  };
}

export const ErrorEvent: EventClass = eventClass("ErrorEvent", Event, {
  ...zeros("lineno colno"),
  message: "",
  filename: "",
  error: undefined,
});
export const FocusEvent: EventClass = eventClass("FocusEvent", UIEvent, { relatedTarget: null });
export const PointerEvent: EventClass = eventClass("PointerEvent", MouseEvent, {
  ...zeros("pointerId pressure"),
  width: 1,
  height: 1,
  pointerType: "",
  isPrimary: false,
});
export const SubmitEvent: EventClass = eventClass("SubmitEvent", Event, { submitter: null });
export const ToggleEvent: EventClass = eventClass("ToggleEvent", Event, { oldState: "", newState: "" });
export const FormDataEvent: EventClass = eventClass("FormDataEvent", Event, { formData: null });

/** By their global names. */
export const EVENT_CLASSES: Readonly<Record<string, unknown>> = {
  UIEvent,
  MouseEvent,
  KeyboardEvent,
  ErrorEvent,
  FocusEvent,
  PointerEvent,
  SubmitEvent,
  ToggleEvent,
  FormDataEvent,
  WheelEvent: eventClass("WheelEvent", MouseEvent, zeros("deltaX deltaY deltaZ deltaMode")),
  DragEvent: eventClass("DragEvent", MouseEvent, { dataTransfer: null }),
  TouchEvent: eventClass("TouchEvent", UIEvent, { ...MODIFIERS, touches: [], targetTouches: [], changedTouches: [] }),
  InputEvent: eventClass("InputEvent", UIEvent, { data: null, inputType: "", isComposing: false }),
  CompositionEvent: eventClass("CompositionEvent", UIEvent, { data: "" }),
  ClipboardEvent: eventClass("ClipboardEvent", Event, { clipboardData: null }),
  AnimationEvent: eventClass("AnimationEvent", Event, { animationName: "", elapsedTime: 0, pseudoElement: "" }),
  TransitionEvent: eventClass("TransitionEvent", Event, { propertyName: "", elapsedTime: 0, pseudoElement: "" }),
};

/** The old way, which polyfills still use: the event gets its type from `initEvent` or `initCustomEvent`. */
export function createEvent(kind: string): Event {
  if (!/^(custom|html|mouse|ui|keyboard)?events?$/i.test(kind)) fail("NotSupportedError", `Make a ${kind} with new.`);
  const event = new (/^mouse/i.test(kind) ? MouseEvent : Event)("", { cancelable: true });
  const init = (type: string, bubbles = false, cancelable = false, detail: unknown = null): void => {
    for (const [key, value] of Object.entries({ type, bubbles, cancelable, detail })) {
      Object.defineProperty(event, key, { value, configurable: true });
    }
  };
  return Object.assign(event, { initEvent: init, initCustomEvent: init });
}

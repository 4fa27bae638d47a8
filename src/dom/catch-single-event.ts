/// <reference lib="dom" preserve="true" />

const BURST_MILLISECONDS = 50;

/**
 * Listens for `type`, and calls back once for each burst of events, with the last of them. A click on a label is such a
 * burst: the browser follows it with a click on the label's field.
 */
export function catchSingleEvent<Type extends string>(
  target: EventTarget,
  type: Type,
  callback: (event: Type extends keyof HTMLElementEventMap ? HTMLElementEventMap[Type] : Event) => void,
): void {
  // Checked now, since the call would fail only later, on a timer, far from the mistake.
  if (typeof callback !== "function") throw new TypeError("catchSingleEvent needs a function to call back.");
  let timer: ReturnType<typeof setTimeout> | undefined;
  target.addEventListener(type, (event) => {
    clearTimeout(timer);
    timer = setTimeout(callback, BURST_MILLISECONDS, event as Parameters<typeof callback>[0]);
  });
}

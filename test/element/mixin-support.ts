import { onTestFinished } from "vitest";

/** Defines the class under a new name, and returns that name. */
export function define(Class, options?): string {
  const tag = `x-${Math.random().toString(36).slice(2)}`;
  customElements.define(tag, Class, options);
  return tag;
}

/** A connected container with this markup, which goes when the test ends. */
export function stage(html = ""): HTMLElement {
  const container = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => container.remove());
  container.innerHTML = html;
  return container;
}

export function create(Class) {
  return document.createElement(define(Class)) as InstanceType<typeof Class>;
}

export function mount(Class) {
  return stage().appendChild(create(Class));
}

export function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

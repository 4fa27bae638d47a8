let count = 0;

/** A tag that no other test has used. */
export const freshTag = () => `test-element-${++count}`;

/** Defines a class under a fresh tag, and returns a new element of it, connected and updated. */
export async function mount(Class) {
  customElements.define(freshTag(), Class);
  const element = document.body.appendChild(new Class());
  await element.updateComplete;
  return element;
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

import { expect, test } from "vitest";
import { upgrade } from "../../src/dom/index.ts";

test("what was typed before an element was defined is kept, with its focus and selection", () => {
  document.body.setHTMLUnsafe(
    "<late-search><template shadowrootmode=open><p>3 results</p><input></template></late-search>",
  );
  const host = document.body.firstElementChild;
  const input = host.shadowRoot.querySelector("input");
  input.focus();
  input.value = "typed";
  input.setSelectionRange(1, 3);

  customElements.define(
    "late-search",
    class extends HTMLElement {
      constructor() {
        super();
        upgrade(this, "<p #summary></p><input #field @click=echo>");
      }
      echo(): void {
        this.$refs.summary.textContent = this.$refs.field.value;
      }
    },
  );
  expect(host.shadowRoot.activeElement).toBe(input);
  expect([input.selectionStart, input.selectionEnd, host.shadowRoot.textContent]).toEqual([1, 3, "3 results"]);
  input.click();
  expect(host.shadowRoot.textContent).toBe("typed");
});

/** A custom attribute: Escape empties any field that has it. */
export class ClearOnEscape {
  connectedCallback() {
    this.ownerElement.addEventListener("keydown", this);
  }

  disconnectedCallback() {
    this.ownerElement.removeEventListener("keydown", this);
  }

  handleEvent({ key }) {
    if (key === "Escape") this.ownerElement.value = "";
  }
}

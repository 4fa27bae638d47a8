/** Takes everything that a contender reads, which both counts its work and keeps the optimiser from dropping it. */
export class Tally {
  elements = 0;
  attributes = 0;
  links = 0;
  characters = 0;

  element() {
    this.elements++;
  }

  attribute(value) {
    this.attributes++;
    this.characters += value.length;
  }

  text(data) {
    this.characters += data.length;
  }

  link(address, text) {
    this.links++;
    this.characters += address.length + text.length;
  }
}

// What the page is made of. The DOMs get it as a bundle with Lit's browser build; Lit's renderer imports it as it is.
import "@shoelace-style/shoelace/dist/components/badge/badge.js";
import "@shoelace-style/shoelace/dist/components/button/button.js";
import "@shoelace-style/shoelace/dist/components/divider/divider.js";
import "@shoelace-style/shoelace/dist/components/progress-bar/progress-bar.js";
import "@shoelace-style/shoelace/dist/components/checkbox/checkbox.js";
import { css, html, LitElement } from "lit";

customElements.define(
  "product-card",
  class extends LitElement {
    static properties = { name: {}, price: { type: Number } };
    static styles = css`:host { display: block; padding: 1rem } h2 { margin: 0 } .cheap { color: green }`;
    render() {
      return html`<article><h2>${this.name}</h2><p class=${this.price < 50 ? "cheap" : "dear"}>£${this.price}</p>
        <ul>${["S", "M", "L"].map((size) => html`<li>${size}</li>`)}</ul><slot></slot></article>`;
    }
  },
);

// Components of every style. They are bundled for a browser, and the same bundle runs on the server DOM.
import { ContextConsumer, ContextProvider, createContext } from "@lit/context";
import { Task } from "@lit/task";
import { css, html, LitElement, nothing, svg } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { ifDefined } from "lit/directives/if-defined.js";
import { live } from "lit/directives/live.js";
import { createRef, ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { until } from "lit/directives/until.js";
import { BehaviorSubject } from "rxjs";
import { $, raw, upgrade } from "../../../src/dom/index.ts";
import {
  Component,
  functionElement,
  ReactiveElement,
  Subscribing,
  stylesheet,
  Templated,
  template,
} from "../../../src/element/index.ts";

const theme = createContext("theme");

const COMPONENTS = {
  "our-list": class extends Component {
    static properties = { items: { type: Array }, count: { type: Number, reflect: true } };
    static styles = [stylesheet`:host { display: block }`, stylesheet`li > b { color: red }`];
    items = [];
    willUpdate() {
      this.count = this.items.length;
    }
    render() {
      const rows = this.items.map((item) => ["li", { key: item }, ["our-badge", { ".text": item }]]);
      return [["ul", rows], ["svg", ["circle", { r: 1 }]], raw("<hr>"), ["slot"]];
    }
  },
  "our-badge": class extends ReactiveElement {
    static properties = { text: {} };
    update() {
      this.textContent = this.text;
    }
  },
  "our-stream": class extends Subscribing(Component) {
    connectedCallback() {
      super.connectedCallback();
      this.subscribe("value", new BehaviorSubject("first"));
    }
    render() {
      return ["output", this.value];
    }
  },
  "our-shadow": class extends Templated(HTMLElement, {
    template: template`<b id="name"></b>`,
    stylesheets: [stylesheet`b { color: blue }`],
    attributes: ["name"],
    shadowy: true,
  }) {
    connectedCallback() {
      this.render();
      this.$.name.textContent = this.name;
    }
  },
  "our-light": class extends Templated(HTMLElement, { template: template`<i>light</i>` }) {
    connectedCallback() {
      this.render();
    }
  },
  "our-function": functionElement(
    function (life) {
      life.on("attribute:word", ({ newValue }) => $(this).append($.em({ classes: "word", content: newValue })));
    },
    ["word"],
  ),
  "our-upgraded": class extends HTMLElement {
    connectedCallback() {
      upgrade(this, '<button #go @click="go">0</button>');
      this.$refs.go.click();
    }
    go() {
      this.$refs.go.textContent++;
    }
  },

  "plain-closed": class extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: "closed", delegatesFocus: true }).innerHTML =
        "<style>p { margin: 0 }</style><p><slot name=a>none</slot>";
    }
  },
  "plain-log": class extends HTMLElement {
    static observedAttributes = ["a", "b"];
    log = [`new ${this.children.length}`];
    attributeChangedCallback(...values) {
      this.log.push(values.join());
    }
    connectedCallback() {
      this.$name = this.range = this.content = "its own";
      this.setAttribute("b", "2");
      this.dataset.log = [...this.log, this.isConnected, this.matches(":defined")].join(";");
      this.insertAdjacentHTML("afterbegin", "<a href='https://example.com/a?b#c'></a>");
      this.firstChild.textContent = this.firstChild.pathname;
    }
  },
  "plain-slots": class extends HTMLElement {
    connectedCallback() {
      const root = this.attachShadow({ mode: "open" });
      root.innerHTML = "<slot name=a></slot><slot></slot><output></output>";
      root.addEventListener("slotchange", ({ target }) =>
        root.lastChild.append(`${target.name}:${target.assignedNodes().length} `),
      );
      new MutationObserver((records) => this.setAttribute("records", records.length)).observe(this, {
        childList: true,
      });
      this.append("more", document.createElement("hr"));
    }
  },

  "lit-directives": class extends LitElement {
    static properties = { items: { type: Array }, open: { type: Boolean, reflect: true } };
    static styles = [css`:host { display: block }`, css`p { color: green }`];
    field = createRef();
    firstUpdated() {
      this.items = this.items.toReversed();
      this.open = this.field.value.value === "typed";
    }
    render() {
      return html`<p class=${classMap({ a: true, open: this.open })} style=${styleMap({ fontSize: "2px", "--open": this.open ? 1 : 0 })}
        title=${ifDefined(undefined)} ?hidden=${!this.open}>${repeat(
          this.items,
          (item) => item,
          (item) => html`<i>${item}</i>`,
        )}</p>
        <input ${ref(this.field)} .value=${live("typed")}> ${unsafeHTML("<b>bold</b>")} ${nothing}
        ${until(Promise.resolve("later"), "now")} <svg>${svg`<path d="M0 0"/>`}</svg><textarea>${"<a>"}</textarea>`;
    }
  },
  "lit-provider": class extends LitElement {
    provider = new ContextProvider(this, { context: theme, initialValue: "light" });
    firstUpdated() {
      this.provider.setValue("dark");
    }
    render() {
      return html`<lit-consumer></lit-consumer><slot></slot>`;
    }
  },
  "lit-consumer": class extends LitElement {
    consumer = new ContextConsumer(this, { context: theme, subscribe: true });
    task = new Task(this, { task: async ([value]) => `${value}!`, args: () => [this.consumer.value] });
    render() {
      return html`${this.task.render({ pending: () => "…", complete: (value) => value })}`;
    }
  },
};

for (const [tag, Class] of Object.entries(COMPONENTS)) customElements.define(tag, Class);

customElements.define(
  "plain-item",
  class extends HTMLLIElement {
    connectedCallback() {
      this.value = 3;
      if (!this.nextSibling && !this.previousSibling) this.after(document.createElement("li", { is: "plain-item" }));
    }
  },
  { extends: "li" },
);

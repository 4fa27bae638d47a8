// The same module runs on the server and in the browser.
import { CustomAttributeRegistry } from "tagwright/attribute";
import { Bindable } from "tagwright/bindable";
import { ContextConsumer, ContextProvider } from "tagwright/context";
import { Component, Subscribing, stylesheet } from "tagwright/element";
import { ClearOnEscape } from "./clear-on-escape.js";
import { createStore, storeContext } from "./store.js";

const controls = stylesheet`
  :host { display: block }
  input, button { font: inherit; padding: 0.3rem 0.6rem }`;

/** Provides the store, and announces `remaining` to whoever binds to it. */
class TodoApp extends Bindable(Subscribing(Component)) {
  static properties = { todos: { type: Array }, remaining: { attribute: false } };
  static styles = stylesheet`:host { display: block; max-width: 26rem; margin: 2rem auto; font: 1rem system-ui }`;

  todos = [];
  #provider = new ContextProvider(this, { context: storeContext });

  connectedCallback() {
    super.connectedCallback();
    if (!this.#provider.value) this.#provider.setValue(createStore(this.todos));
    this.subscribe("remaining", this.#provider.value.remaining$);
  }

  render() {
    return [["h1", "To do"], ["todo-form"], ["todo-list"], ["p", { role: "status" }, this.remaining, " left"]];
  }
}

class TodoForm extends Component {
  static styles = [
    controls,
    stylesheet`form, label { display: flex; flex: 1; gap: 0.5rem; align-items: center } input { flex: 1 }`,
  ];

  #store = new ContextConsumer(this, { context: storeContext });

  firstUpdated() {
    new CustomAttributeRegistry(this.renderRoot).define("clear-on-escape", ClearOnEscape);
  }

  #submit(event) {
    event.preventDefault();
    const field = this.renderRoot.querySelector("input");
    if (field.value.trim()) this.#store.value.add(field.value.trim());
    field.value = "";
  }

  render() {
    return [
      "form",
      { "@submit": (event) => this.#submit(event) },
      ["label", "New task", ["input", { "clear-on-escape": true }]],
      ["button", "Add"],
    ];
  }
}

class TodoList extends Subscribing(Component) {
  static styles = [
    controls,
    stylesheet`
      ul { padding: 0 }
      li { display: flex; justify-content: space-between; align-items: center; margin: 0.4rem 0 }
      label:has(:checked) { text-decoration: line-through; opacity: 0.7 }`,
  ];

  todos = [];
  #store = new ContextConsumer(this, {
    context: storeContext,
    callback: (store) => this.subscribe("todos", store.todos$),
  });

  #item({ id, title, done }) {
    const store = this.#store.value;
    // The attribute is for the server's markup, and the property for a box that has been clicked.
    const box = { type: "checkbox", checked: done, ".checked": done, "@change": () => store.toggle(id) };
    return [
      "li",
      { key: id },
      ["label", ["input", box], " ", title],
      ["button", { "aria-label": `Remove ${title}`, "@click": () => store.remove(id) }, "×"],
    ];
  }

  render() {
    return ["ul", this.todos.map((todo) => this.#item(todo))];
  }
}

// The provider first, so that it is there when the others ask.
customElements.define("todo-app", TodoApp);
customElements.define("todo-form", TodoForm);
customElements.define("todo-list", TodoList);

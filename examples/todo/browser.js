// Defining the components takes the server's markup over.
import "./components.js";
import { createWcBindable } from "tagwright/rxjs";

const binder = createWcBindable({ remaining: 0 });
binder.bind(document.querySelector("todo-app"));
binder.subjects.remaining.subscribe((remaining) => {
  document.title = `To do (${remaining})`;
});

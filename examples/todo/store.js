import { BehaviorSubject, map } from "rxjs";
import { createContext } from "tagwright/context";

export const storeContext = createContext(Symbol("to-do store"));

/** One for each application, never one for the module: a server renders many pages at once. */
export function createStore(initial) {
  const todos$ = new BehaviorSubject(initial);
  let lastId = Math.max(0, ...initial.map(({ id }) => id));
  const change = (edit) => todos$.next(edit(todos$.value));
  return {
    todos$,
    remaining$: todos$.pipe(map((todos) => todos.filter(({ done }) => !done).length)),
    add: (title) => change((todos) => [...todos, { id: ++lastId, title, done: false }]),
    toggle: (id) => change((todos) => todos.map((todo) => (todo.id === id ? { ...todo, done: !todo.done } : todo))),
    remove: (id) => change((todos) => todos.filter((todo) => todo.id !== id)),
  };
}

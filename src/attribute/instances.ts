import { guarded } from "../dom/guarded.ts";
import type { CustomAttribute, CustomAttributeConstructor } from "./types.ts";

interface Connection {
  /** The last value seen. It is kept here because an instance may overwrite its own. */
  value: string;
  /** Absent while the constructor runs, and for good if it threw. */
  instance?: CustomAttribute;
}

/** The live instances of one registry, and their callbacks. Elements are held weakly. */
export class Instances {
  readonly #byElement = new WeakMap<Element, Map<string, Connection>>();

  get(element: Element, name: string): CustomAttribute | undefined {
    return this.#byElement.get(element)?.get(name)?.instance;
  }

  /** The attributes that are connected on an element. */
  namesOn(element: Element): string[] {
    return [...(this.#byElement.get(element)?.keys() ?? [])];
  }

  /** Connects an attribute, or tells its instance of a new value. */
  set(element: Element, name: string, value: string, Class: CustomAttributeConstructor): void {
    const connections = this.#byElement.get(element) ?? new Map<string, Connection>();
    const known = connections.get(name);
    if (known) {
      change(known, value);
      return;
    }
    // Recorded first, so that a constructor that calls `define` is not run a second time for this attribute.
    const connection: Connection = { value };
    this.#byElement.set(element, connections.set(name, connection));
    guarded(() => {
      connection.instance = Object.assign(new Class(), { ownerElement: element, name, value });
      connection.instance.connectedCallback?.();
    });
  }

  disconnect(element: Element, name: string): void {
    const instance = this.get(element, name);
    this.#byElement.get(element)?.delete(name);
    guarded(() => instance?.disconnectedCallback?.());
  }
}

function change(connection: Connection, value: string): void {
  const { instance, value: oldValue } = connection;
  if (!instance || value === oldValue) return;
  connection.value = value;
  guarded(() => {
    instance.value = value;
    instance.changedCallback?.(oldValue, value);
  });
}

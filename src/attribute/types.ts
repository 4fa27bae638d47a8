/** One attribute of one element. The registry assigns the three properties after the constructor has run. */
export interface CustomAttribute<Owner extends Element = Element> {
  ownerElement: Owner;
  /** The name that the class was defined with. */
  name: string;
  value: string;
  /** The attribute is now on an element in the registry's tree. */
  connectedCallback?(): void;
  /** The attribute or its element has left. The instance is not used again. */
  disconnectedCallback?(): void;
  /** The value is now another. `this.value` is already the new one. */
  changedCallback?(oldValue: string, newValue: string): void;
}

/** Any class that needs no arguments. It declares only the members of `CustomAttribute` that it uses. */
export type CustomAttributeConstructor = new () => object & Partial<CustomAttribute>;

/** A node whose tree a registry can watch. */
export type Root = Document | DocumentFragment | Element;

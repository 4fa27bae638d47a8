/**
 * A member of a node, as its class defines it. In a browser, a form's controls hide its own members: given
 * `<select name=style>`, `form.style` is that select. https://webidl.spec.whatwg.org/#LegacyOverrideBuiltIns
 */
export function inherited<Owner extends object, Name extends keyof Owner>(node: Owner, name: Name): Owner[Name] {
  return Reflect.get(Object.getPrototypeOf(node), name, node);
}

import { elementsInside, findHooks, type Hook, type HookSettings, removeHooks } from "./hooks.ts";
import { bindHooks, LISTENER } from "./listeners.ts";
import { pairElements } from "./pair.ts";
import { collectReferences, REFERENCE } from "./references.ts";
import { createShadowRoot, inertContent, type ShadowTemplate } from "./shadow-root.ts";

interface Hooks {
  readonly listeners: Hook[];
  readonly references: Hook[];
}

/** Each host's last upgrade, so that another neither doubles its listeners nor has to find its elements again. */
const upgrades = /* @__PURE__ */ new WeakMap<Element, { template: ShadowTemplate; hooks: Hooks; unbind(): void }>();

function hooksIn(root: ParentNode): Hooks {
  return { listeners: findHooks(root, LISTENER, "event"), references: findHooks(root, REFERENCE, "id") };
}

/** The hooks still written in `root`, and those of the template that an earlier clean-up removed from it. */
function recoverHooks(root: ShadowRoot, template: DocumentFragment, wasCleaned: boolean): Hooks {
  // Without a clean-up there is nothing to infer: a hook is missing only if its element was removed.
  const partners = wasCleaned ? pairElements(template, root) : new Map<Element, Element>();

  // The component's code runs again here and expects every reference, also to what it removed on the server.
  // That gets a copy outside the tree, which is where the first run left it.
  function counterpart(element: Element): Element {
    const partner = partners.get(element);
    if (partner) return partner;
    let removed = element;
    while (removed.parentElement && !partners.has(removed.parentElement)) removed = removed.parentElement;
    const copy = root.ownerDocument.importNode(removed, true);
    const copies = [copy, ...elementsInside(copy)];
    for (const [index, original] of [removed, ...elementsInside(removed)].entries()) {
      if (!partners.has(original)) partners.set(original, copies[index]);
    }
    return partners.get(element) as Element;
  }

  function merge(present: Hook[], written: Hook[]): Hook[] {
    const spell = ({ name, value }: Hook): string => `${name}=${value}`;
    const kept = new Set(present.map(spell));
    const lost = written.filter(
      (hook) =>
        !kept.has(spell(hook)) &&
        !present.some(({ element, name }) => name === hook.name && element === partners.get(hook.element)),
    );
    return [...present, ...lost.map((hook) => ({ ...hook, element: counterpart(hook.element) }))];
  }

  const present = hooksIn(root);
  const written = hooksIn(template);
  return {
    listeners: merge(present.listeners, written.listeners),
    references: merge(present.references, written.references),
  };
}

function prepareRoot(host: Element, template: ShadowTemplate, cleanUp: boolean): Hooks {
  const root = host?.shadowRoot;
  if (!root) return hooksIn(createShadowRoot(host, template));
  // No `attachShadow` from here on: it would empty a declarative root.
  const content = inertContent(host, template);
  if (root.hasChildNodes()) return recoverHooks(root, content, cleanUp);
  root.append(host.ownerDocument.importNode(content, true));
  return hooksIn(root);
}

/**
 * Gives `host` an open shadow root from the template, binds its `@event` attributes to the host's methods, and puts its
 * `#name` elements in `host.$refs`. A root that is already there, such as a server's, keeps its nodes.
 * Returns a function that removes the listeners.
 */
export function upgrade(
  host: Element,
  template: ShadowTemplate = "",
  { cleanUp = true }: Pick<HookSettings, "cleanUp"> = {},
): () => void {
  const earlier = upgrades.get(host);
  const hooks = earlier?.template === template ? earlier.hooks : prepareRoot(host, template, cleanUp);
  const unbind = bindHooks(hooks.listeners, host);
  earlier?.unbind();
  upgrades.set(host, { template, hooks, unbind });
  if (cleanUp) removeHooks([...hooks.listeners, ...hooks.references]);
  Object.assign(host, { $refs: collectReferences(hooks.references) });
  return unbind;
}

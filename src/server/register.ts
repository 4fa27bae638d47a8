// Makes `globalThis` a window. Import it before any component.
import { REGISTER_FIRST } from "./custom-elements/registry.ts";
import { furnish, hooksOfWindow } from "./window/window.ts";

if (!hooksOfWindow(globalThis)) {
  if ("document" in globalThis) {
    throw new Error(
      'There is a global document already. Use one DOM: in Vitest or Jest, set the environment to "node".',
    );
  }
  if ("customElements" in globalThis) {
    throw new Error(`Something has been imported that made its own customElements, as Lit does. ${REGISTER_FIRST}`);
  }
  furnish(globalThis);
}

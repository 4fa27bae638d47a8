export { dispatch } from "./dispatch.ts";
export { findAttributes, type HookSettings } from "./hooks.ts";
export { bindEventListeners } from "./listeners.ts";
export { findReferences, type References } from "./references.ts";
export { createShadowRoot } from "./shadow-root.ts";
export { upgrade } from "./upgrade.ts";
export { isElementInViewport, type ViewportSettings } from "./viewport.ts";

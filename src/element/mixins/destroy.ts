import { guarded } from "../../dom/guarded.ts";
import type { ReactiveElement } from "../reactive-element.ts";
import type { ReactiveController } from "../types.ts";
import type { Constructor, ReactiveClass } from "./classes.ts";

/** What `DestroyMixin` adds to an element. */
export interface Destroyable {
  /** Whether the element has been destroyed. From then on it neither connects nor updates. */
  readonly destroyed: boolean;
  /** Destroys the element now. A second call does nothing. */
  destroy(): void;
  /** Override it to release what the element holds, and call this one, which tells the controllers. */
  destroyCallback(): void;
  addController(controller: ReactiveController): void;
}

// Not a field, since a base's constructor may add a controller before a subclass has fields.
const controllers = /* @__PURE__ */ new WeakMap<object, Set<ReactiveController>>();

function afterTwoFrames(callback: () => void): void {
  // A server draws no frames.
  const nextFrame: (callback: () => void) => unknown = globalThis.requestAnimationFrame ?? setTimeout;
  nextFrame(() => nextFrame(callback));
}

/** A subclass of `Base` that is destroyed after two frames out of the document, unless it has `keep-alive`. */
export function DestroyMixin<Base extends ReactiveClass>(Base: Base): Base & Constructor<Destroyable> {
  class DestroyableElement extends (Base as unknown as typeof ReactiveElement) implements Destroyable {
    #isDestroyed = false;
    #isBaseConnected = false;
    #removals = 0;

    get destroyed(): boolean {
      return this.#isDestroyed;
    }

    destroy(): void {
      if (this.#isDestroyed) return;
      this.#isDestroyed = true;
      this.destroyCallback();
    }

    destroyCallback(): void {
      for (const controller of controllers.get(this) ?? []) guarded(() => controller.hostDestroyed?.());
    }

    override addController(controller: ReactiveController): void {
      controllers.set(this, (controllers.get(this) ?? new Set()).add(controller));
      super.addController(controller);
    }

    override removeController(controller: ReactiveController): void {
      controllers.get(this)?.delete(controller);
      super.removeController(controller);
    }

    override connectedCallback(): void {
      this.#isBaseConnected = !this.#isDestroyed;
      if (this.#isBaseConnected) super.connectedCallback();
    }

    override disconnectedCallback(): void {
      // Each removal gets its own two frames.
      const removal = ++this.#removals;
      if (!this.hasAttribute("keep-alive")) {
        afterTwoFrames(() => {
          if (removal === this.#removals && !this.isConnected && !this.hasAttribute("keep-alive")) this.destroy();
        });
      }
      if (this.#isBaseConnected) super.disconnectedCallback();
    }

    protected override performUpdate(): void {
      if (!this.#isDestroyed) super.performUpdate();
    }
  }
  return DestroyableElement as unknown as Base & Constructor<Destroyable>;
}

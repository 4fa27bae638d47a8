import { openChromium } from "../test/support/chromium.js";
import { bundleExpression } from "../test/support/role-engine.js";

/** What a call gives if the page did not answer in time, or died. */
export const HUNG = Symbol("hung");

/** A page that holds the targets. A loop in a page cannot be interrupted, so one that hangs is replaced. */
export class WatchedPage {
  #bundle;
  #chromium = null;

  /** `source` is a module at the project's root that exports the targets. */
  constructor(source) {
    this.#bundle = bundleExpression(`export * from "./fuzz/judge.js"; ${source}`);
  }

  /** Calls a function of judge.js on a target, or the target's own `generate`. */
  async call(milliseconds, method, target, ...args) {
    if (this.#chromium === null) {
      this.#chromium = await openChromium();
      await this.#chromium.page.evaluate(`window.fuzz = ${this.#bundle}; 0`);
    }
    // As JSON, which is quicker than the driver's own format and keeps lone surrogates.
    const answer = this.#chromium.page
      .evaluate(
        (json) => {
          const [method, name, ...args] = JSON.parse(json);
          const target = window.fuzz[name];
          return JSON.stringify(method in target ? target[method](...args) : window.fuzz[method](target, ...args));
        },
        JSON.stringify([method, target, ...args]),
      )
      .then(JSON.parse, (error) => (/crashed|closed/.test(error.message) ? HUNG : Promise.reject(error)));
    let timer;
    const watchdog = new Promise((resolve) => {
      timer = setTimeout(resolve, milliseconds, HUNG);
    });
    const result = await Promise.race([answer, watchdog]).finally(() => clearTimeout(timer));
    if (result === HUNG) await this.close();
    return result;
  }

  async close() {
    await this.#chromium?.close();
    this.#chromium = null;
  }
}

import type { DomParent } from "../css/dom.ts";
import * as assertions from "./assert.ts";
import * as matching from "./matchers.ts";

/** Returns a function that makes assertions about what is inside `root`, as it is at each call. */
function createAssert(root: DomParent): assertions.Assert {
  return assertions.createAssert(root);
}

// selectron-test's module is the function itself, so `require()` returns it, and it carries everything else.
namespace createAssert {
  export import createAssert = assertions.createAssert;
  export import matchers = matching.matchers;
  export type Assert = assertions.Assert;
  export type Expectation = import("./judge.ts").Expectation;
  export type ExpectedAttributes = import("./judge.ts").ExpectedAttributes;
  export type TagwrightMatchers<Result = void> = matching.TagwrightMatchers<Result>;
}
Object.defineProperty(createAssert, "default", { value: createAssert });

export type { Assert } from "./assert.ts";
export type { Expectation, ExpectedAttributes } from "./judge.ts";
export { matchers, type TagwrightMatchers } from "./matchers.ts";
export { createAssert, createAssert as default, createAssert as "module.exports" };

export { expand } from "./expand.ts";
export { extendJQuery } from "./jquery.ts";

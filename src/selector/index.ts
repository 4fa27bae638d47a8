export { locate, locateAll } from "./locate.ts";

/// <reference lib="dom" preserve="true" />

export { type RenderOptions, renderToString } from "./render/render-to-string.ts";
export { createWindow, type ServerWindow } from "./window/window.ts";

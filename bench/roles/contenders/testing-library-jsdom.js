import { JSDOM, VirtualConsole } from "jsdom";

export { find } from "./testing-library.js";

// Without `runScripts` and `resources`, jsdom runs and fetches nothing. The console would list each sheet it rejects.
export function open(html) {
  const { window } = new JSDOM(html, { virtualConsole: new VirtualConsole() });
  return { body: window.document.body, close: () => window.close() };
}

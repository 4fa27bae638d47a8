// In a browser this resolves to the browser's own decoders, so that no tables enter the bundle.
import { labelToName, legacyHookDecode } from "@exodus/bytes/encoding-browser.js";

export default () => ({ labelToName, legacyHookDecode });

import { Window } from "happy-dom";

export { find } from "./testing-library.js";

function refuse({ request }) {
  throw new Error(`The benchmark fetches nothing, so not ${request.url}.`);
}

const settings = {
  enableJavaScriptEvaluation: false,
  disableJavaScriptFileLoading: true,
  enableCSSFileLoading: false,
  enableImageFileLoading: false,
  enableIframePageLoading: false,
  handleDisabledFileLoadingAsSuccess: true,
  navigation: { disableMainFrameNavigation: true, disableChildFrameNavigation: true, disableChildPageNavigation: true },
  // Whatever the switches above leave on stops here.
  fetch: { interceptor: { beforeAsyncRequest: refuse, beforeSyncRequest: refuse } },
};

export function open(html) {
  const window = new Window({ width: 1280, height: 720, settings });
  window.document.write(html);
  return { body: window.document.body, close: () => window.happyDOM.close() };
}

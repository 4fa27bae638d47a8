import { finder } from "@medv/finder";
import { getSelectors } from "../../src/selector/index.ts";

const CONTENDERS = { tagwright: getSelectors, "@medv/finder": (element) => [finder(element)] };

/** A page's clock steps by a tenth of a millisecond, so each element is timed over several calls. */
const CALLS = 5;

function sampleOf(generate, element) {
  try {
    let selectors;
    const start = performance.now();
    for (let call = 0; call < CALLS; call++) selectors = generate(element);
    const milliseconds = (performance.now() - start) / CALLS;
    const findsIt = (selector) => {
      const found = document.querySelectorAll(selector);
      return found.length === 1 && found[0] === element;
    };
    return { milliseconds, selectors: selectors.length, isRight: selectors.every(findsIt) };
  } catch {
    return { isRight: false };
  }
}

/** Samples by contender, for `count` elements spread evenly over the page. */
export function measure(count) {
  const all = document.querySelectorAll("body *");
  const names = Object.keys(CONTENDERS);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let index = 0; index < count; index++) {
    const element = all[Math.floor(((index + 0.5) * all.length) / count)];
    for (const name of index % 2 ? names.toReversed() : names) samples[name].push(sampleOf(CONTENDERS[name], element));
  }
  return samples;
}

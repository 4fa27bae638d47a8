// One contender's process. It works when run.js asks, and is idle in between.
import { CONTENDERS } from "./contenders.js";
import { PAGE } from "./page.js";

const render = await CONTENDERS[process.argv[2]]();

const answers = {
  async time() {
    const start = performance.now();
    const html = await render(PAGE);
    // Reading a character joins a string that was built in pieces, which is part of the work.
    html.charCodeAt(html.length >> 1);
    const milliseconds = performance.now() - start;
    return {
      milliseconds,
      roots: html.split("shadowrootmode=").length - 1,
      elements: html.match(/<(?!style)[a-z]/g).length,
    };
  },
  /** The heap, in bytes, after so many more renders of one card. */
  async heapAfter(count) {
    const card = PAGE.slice(0, PAGE.indexOf("<product-card", 1));
    for (let done = 0; done < count; done++) await render(card);
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  },
};
process.on("message", async ([request, ...args]) => process.send(await answers[request](...args)));
process.send("ready");

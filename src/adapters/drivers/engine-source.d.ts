/**
 * The text of one expression, whose value is the exports of `in-page.ts`. scripts/page-engine.js writes the module.
 * It is text, not a function, so that no bundler or coverage tool adds references to things outside it.
 */
export declare const engineSource: string;

/** The same for `in-page-suggester.ts`. It is apart, so that a query does not send it along. */
export declare const suggesterSource: string;

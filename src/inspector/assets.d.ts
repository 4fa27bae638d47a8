// scripts/inspector-assets.js writes this module, so that the server reads no file once it runs.

/** `page/index.ts`, bundled for a browser. */
export declare const script: string;

/** `examples/bookshop.html`. */
export declare const examplePage: string;

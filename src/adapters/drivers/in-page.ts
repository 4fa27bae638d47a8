// What the drivers run inside a page. The build bundles it, with all that it imports, into `engineSource`.
import type { DomElement, DomParent } from "../../css/dom.ts";
import { locate, locateAll } from "../../selector/locate.ts";
import { queryChain } from "./playwright-chain.ts";

export const playwright = {
  query: (root: DomParent, selector: string): DomElement | null => queryChain(root, selector)[0] ?? null,
  queryAll: queryChain,
};

export const puppeteer = {
  queryOne: (root: DomParent, selector: string): DomElement | null => locate(root, `role=${selector}`),
  queryAll: (root: DomParent, selector: string): DomElement[] => locateAll(root, `role=${selector}`),
};

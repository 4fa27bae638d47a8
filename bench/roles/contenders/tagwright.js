import { parseDocument } from "tagwright/html";
import { queryAll } from "tagwright/role";

export function open(html) {
  return { body: parseDocument(html).body, close() {} };
}

export const find = (root, { selector }) => queryAll(root, selector);

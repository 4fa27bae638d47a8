import { queryAll } from "tagwright/role";

export const find = (root, { selector }) => queryAll(root, selector);

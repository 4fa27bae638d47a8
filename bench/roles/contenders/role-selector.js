import { queryAll } from "role-selector";

export const find = (root, { selector }) => queryAll(root, selector);

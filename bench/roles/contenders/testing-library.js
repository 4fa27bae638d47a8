import { queryAllByRole } from "@testing-library/dom";

export const find = (root, { role, options }) => queryAllByRole(root, role, options);

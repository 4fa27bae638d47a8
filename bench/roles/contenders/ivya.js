import { Ivya } from "ivya";

const ivya = Ivya.create({ browser: "chromium" });

export const find = (root, { role, options }) => ivya.queryAllByRole(role, options, root);

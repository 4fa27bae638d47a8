import { outline } from "../../role/index.ts";
import { ExitStatus } from "../failure.ts";
import { displayName } from "../input.ts";
import type { Task } from "./task.ts";

export const outlineTask: Task = ({ file, document }, named) => {
  const yaml = outline(document);
  // As a comment, so that the output is still YAML.
  const heading = named ? [`# ${displayName(file)}`] : [];
  return yaml === "" ? { lines: heading } : { status: ExitStatus.Found, lines: [...heading, yaml] };
};

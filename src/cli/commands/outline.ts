import { outline } from "../../role/index.ts";
import { ExitStatus, noteStatus } from "../failure.ts";
import { displayName } from "../input.ts";
import { printLines } from "../output.ts";
import { readPages } from "../pages.ts";

export async function printOutlines(files: string[], { encoding }: { encoding?: string }): Promise<void> {
  noteStatus(ExitStatus.NotFound);
  for await (const { file, document } of readPages(files, encoding)) {
    const yaml = outline(document);
    if (yaml !== "") noteStatus(ExitStatus.Found);
    // As a comment, so that the output is still YAML.
    const heading = files.length > 1 ? `# ${displayName(file)}` : "";
    await printLines([heading, yaml].filter((text) => text !== ""));
  }
}

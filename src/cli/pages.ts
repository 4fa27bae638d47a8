import type { Document } from "../html/index.ts";
import { ExitStatus, UserError } from "./failure.ts";
import { readDocument, STANDARD_INPUT } from "./input.ts";
import { printMessage } from "./output.ts";

export interface Page {
  file: string;
  document: Document;
}

function reportAndGoOn(error: unknown): null {
  if (!(error instanceof UserError)) throw error;
  printMessage(error.message);
  process.exitCode = ExitStatus.Error;
  return null;
}

/** Parses the files one at a time, or standard input if there are none. One that fails is reported and passed over. */
export async function* readPages(files: string[], encoding: string | undefined): AsyncGenerator<Page> {
  for (const file of files.length > 0 ? files : [STANDARD_INPUT]) {
    const document = await readDocument(file, encoding).catch(reportAndGoOn);
    if (document !== null) yield { file, document };
  }
}

import { basename } from "node:path";
import { type Document, parseDocument } from "../../html/index.ts";
import { examplePage } from "../../inspector/assets.js";
import { type Inspecting, serveInspector } from "../../inspector/server.ts";
import { systemReason, UserError } from "../failure.ts";
import { displayName, readDocument } from "../input.ts";
import { printLines, printMessage } from "../output.ts";

const USUAL_PORT = 4747;

async function serve(name: string, document: Document, port: number | undefined): Promise<Inspecting> {
  try {
    return await serveInspector(name, document, port ?? USUAL_PORT);
  } catch (error) {
    const reason = systemReason(error);
    if (reason === undefined) throw error;
    if (port === undefined) return serve(name, document, 0);
    throw new UserError(`cannot use port ${port}: ${reason}. Choose another, or --port 0 for any free one.`);
  }
}

export async function inspect(
  file: string | undefined,
  { port, encoding }: { port?: number; encoding?: string },
): Promise<void> {
  const document = file === undefined ? parseDocument(examplePage) : await readDocument(file, encoding);
  const { address } = await serve(file === undefined ? "Example page" : basename(displayName(file)), document, port);
  await printLines([address]);
  if (process.stderr.isTTY) printMessage("open that address in a browser. Press Ctrl+C to stop.");
}

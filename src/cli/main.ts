#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { ExitStatus, UserError } from "./failure.ts";
import { hintForUnknownFlag } from "./hints.ts";
import { ClosedPipe, printMessage } from "./output.ts";
import { addCommands } from "./program.ts";
import { escapeControls } from "./terminal.ts";

const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };

const EXAMPLES = `
Examples:
  tagwright query h1 page.html --text
  tagwright query role=button page.html
  tagwright outline page.html
  tagwright check rules.json site/
  tagwright inspect page.html
  tagwright query --help`;

function createProgram(): Command {
  // Commands inherit these settings, so they come first.
  const program = new Command("tagwright")
    .description("Read HTML exactly as a browser does, and find things in it.")
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print a command's help")
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride()
    .addHelpText("after", EXAMPLES);
  addCommands(program);
  for (const command of [program, ...program.commands]) {
    const reword = (text: string): string => text.replace(/^error:/, "tagwright:") + hintForUnknownFlag(text, command);
    command.configureOutput({ outputError: (text, write) => write(escapeControls(reword(text))) });
  }
  return program;
}

function handleFailure(error: unknown): void {
  if (error instanceof ClosedPipe) return;
  if (error instanceof CommanderError) {
    // It has printed its own message. It also throws this way, with no error, after --help and --version.
    if (error.exitCode !== 0) process.exitCode = ExitStatus.Error;
    return;
  }
  if (error instanceof UserError) printMessage(error.message);
  else printMessage(`this is a bug in tagwright ${version}.\n${error instanceof Error ? error.stack : error}`);
  process.exitCode = ExitStatus.Error;
}

// A failed write is handled where it is made. Without a listener, Node would also throw it.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

// The process ends by itself: process.exit() could cut off output that a slow reader has yet to take.
await createProgram().parseAsync().catch(handleFailure);

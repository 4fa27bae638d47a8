import { type Command, Option } from "commander";
import { makeLinksAbsolute } from "../absolute-links.ts";
import { checkLocator, parseAttributeName, parseBaseUrl, parseEncodingLabel } from "../arguments.ts";
import { ExitStatus, UserError } from "../failure.ts";
import { type Format, formatMatches } from "../formats.ts";
import { displayName, readDocument, STANDARD_INPUT } from "../input.ts";
import { printLines, printMessage } from "../output.ts";

interface QueryOptions extends Format {
  count?: boolean;
  base?: string;
  encoding?: string;
}

const NOTES = `
Exit status, as grep's: 0 if something was found, 1 if nothing was, 2 on an error.

Examples:
  tagwright query "table tr:has(.sale)" page.html
  tagwright query "h1, h2" page.html --text
  tagwright query "img:not([alt])" *.html --count
  tagwright query "meta[name]" page.html --json
  curl -sL https://example.com/ |
    tagwright query a --attribute href --base https://example.com/`;

/** Unless a file has failed, something found makes the run a success. */
function noteFound(): void {
  if (process.exitCode !== ExitStatus.Error) process.exitCode = ExitStatus.Found;
}

async function query(locator: string, namedFiles: string[], options: QueryOptions): Promise<void> {
  checkLocator(locator);
  const files = namedFiles.length > 0 ? namedFiles : [STANDARD_INPUT];
  const { attribute, base, count, encoding } = options;
  // Kept up to date on the way, since a closed pipe can end the run at any write.
  process.exitCode = ExitStatus.NotFound;

  for (const file of files) {
    const document = await readDocument(file, encoding).catch(reportAndGoOn);
    if (document === null) continue;

    let matches = [...document.querySelectorAll(locator)];
    if (attribute !== undefined) matches = matches.filter((element) => element.hasAttribute(attribute));
    if (matches.length > 0) noteFound();

    if (count) {
      await printLines([files.length > 1 ? `${displayName(file)}:${matches.length}` : `${matches.length}`]);
    } else if (matches.length > 0) {
      // After matching, so that a selector sees addresses as the page has them.
      if (base !== undefined) makeLinksAbsolute(document, base);
      await printLines(formatMatches(matches, { file, document }, options));
    }
  }
}

function reportAndGoOn(error: unknown): null {
  if (!(error instanceof UserError)) throw error;
  printMessage(error.message);
  process.exitCode = ExitStatus.Error;
  return null;
}

export function addQueryCommand(program: Command): void {
  const command = program
    .command("query")
    .summary("print the elements that match a CSS selector")
    .description("Print the HTML of each element that matches a CSS selector.")
    .argument("<locator>", "a CSS selector; quote it to keep it from the shell")
    .argument("[file...]", "HTML files; none, or -, means standard input");

  const forms = [
    new Option("--text", "print each match's text, on one line"),
    new Option("--attribute <name>", "print this attribute of each match that has it").argParser(parseAttributeName),
    new Option("--count", "print the number of matches in each file"),
    new Option("--json", "print a line of JSON for each match: file, line, tag, attributes, text"),
  ];
  for (const form of forms) {
    command.addOption(form.conflicts(forms.filter((other) => other !== form).map((other) => other.attributeName())));
  }

  command
    .option("--base <url>", "make links absolute, given the page's address", parseBaseUrl)
    .option(
      "--encoding <label>",
      "the input's encoding (default: what the page declares, else detected)",
      parseEncodingLabel,
    )
    .addHelpText("after", NOTES)
    .action(query);
}

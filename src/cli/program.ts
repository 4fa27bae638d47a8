// The commands' arguments and help. What a command does is in commands/, and is loaded only when it runs.
import { type Command, Option } from "commander";
import { parseAttributeName, parseBaseUrl, parseEncodingLabel, parsePort, parseWorkerCount } from "./arguments.ts";

const LOCATOR = "CSS, role=…, or several joined by >>; quote it to keep it from the shell";
const FILES = "HTML files, or folders of them; none, or -, means standard input";

const QUERY_NOTES = `
Exit status, as grep's: 0 if something was found, 1 if nothing was, 2 on an error.

Examples:
  tagwright query "table tr:has(.sale)" page.html
  tagwright query "h1, h2" page.html --text
  tagwright query "nav >> role=link[name=/contact/i]" page.html
  tagwright query "img:not([alt])" site/ --count
  tagwright query "meta[name]" page.html --json
  curl -sL https://example.com/ |
    tagwright query a --attribute href --base https://example.com/`;

const OUTLINE_NOTES = `
Exit status: 0 if there was something to print, 1 if not, 2 on an error.

Examples:
  tagwright outline page.html
  curl -sL https://example.com/ | tagwright outline`;

const SUGGEST_NOTES = `
Exit status: 0 if the locator found an element, 1 if not, 2 on an error.

Examples:
  tagwright suggest "nav li:nth-child(3) a" page.html
  tagwright suggest "role=button[name=/buy/i]" page.html`;

const CHECK_NOTES = `
The rules are a JSON object. Each key is a locator, and its value is what should hold:
  {
    "role=main": true,                something matches
    "img:not([alt])": false,          nothing does
    "h1": 1,                          this many do
    "title": "Shop",                  the first has exactly this text
    "form": { "method": "post" }      all have these attributes; null means absent
  }

Exit status: 0 if every rule holds, 1 if one is broken, 2 on an error.

Examples:
  tagwright check rules.json site/
  curl -sL https://example.com/ | tagwright check rules.json`;

const INSPECT_NOTES = `
Examples:
  tagwright inspect
  tagwright inspect page.html
  tagwright inspect page.html --port 0`;

function encodingOption(): Option {
  const description = "the input's encoding (default: what the page declares, else detected)";
  return new Option("--encoding <label>", description).argParser(parseEncodingLabel);
}

function workersOption(): Option {
  const description = "how many threads read files; 0 or 1 starts none (default: as many as pay)";
  return new Option("--workers <number>", description).argParser(parseWorkerCount);
}

function addQuery(program: Command): void {
  const command = program
    .command("query")
    .summary("print the elements that a locator finds")
    .description("Print the HTML of each element that a locator finds.")
    .argument("<locator>", LOCATOR)
    .argument("[file...]", FILES);

  const forms = [
    new Option("--text", "print each match's text, on one line"),
    new Option("--attribute <name>", "print this attribute of each match that has it").argParser(parseAttributeName),
    new Option("--count", "print the number of matches in each file"),
    new Option("--json", "print a line of JSON for each match: file, line, tag, attributes, text, role, name"),
  ];
  for (const form of forms) {
    command.addOption(form.conflicts(forms.filter((other) => other !== form).map((other) => other.attributeName())));
  }

  command
    .option("--base <url>", "make links absolute, given the page's address", parseBaseUrl)
    .addOption(encodingOption())
    .addOption(workersOption())
    .addHelpText("after", QUERY_NOTES)
    .action(async (locator, files, options) => (await import("./commands/query.ts")).query(locator, files, options));
}

function addOutline(program: Command): void {
  program
    .command("outline")
    .summary("print the accessibility tree")
    .description("Print each page's accessibility tree, as YAML: the roles, names and text that a screen reader gets.")
    .argument("[file...]", FILES)
    .addOption(encodingOption())
    .addOption(workersOption())
    .addHelpText("after", OUTLINE_NOTES)
    .action(async (files, options) => (await import("./commands/outline.ts")).printOutlines(files, options));
}

function addSuggest(program: Command): void {
  program
    .command("suggest")
    .summary("print durable locators for an element")
    .description("Print locators for the first element that a locator finds: strongest first, one a line.")
    .argument("<locator>", LOCATOR)
    .argument("[file]", "an HTML file, or a folder to find the first match in; none, or -, means standard input")
    .addOption(encodingOption())
    .addHelpText("after", SUGGEST_NOTES)
    .action(async (locator, file, options) => (await import("./commands/suggest.ts")).suggest(locator, file, options));
}

function addCheck(program: Command): void {
  program
    .command("check")
    .summary("print the rules that pages break")
    .description("Check each page against a file of rules, and print those that it breaks.")
    .argument("<rules.json>", "the rules")
    .argument("[file...]", FILES)
    .addOption(encodingOption())
    .addOption(workersOption())
    .addHelpText("after", CHECK_NOTES)
    .action(async (rules, files, options) => (await import("./commands/check.ts")).check(rules, files, options));
}

function addInspect(program: Command): void {
  program
    .command("inspect")
    .summary("click a page's elements and try locators, in a browser")
    .description("Serve a page on 127.0.0.1, to click its elements and try locators.")
    .argument("[file]", "an HTML file; with none, the bundled example")
    .option("--port <number>", "0 picks a free port (default: 4747, or a free one if that is taken)", parsePort)
    .addOption(encodingOption())
    .addHelpText("after", INSPECT_NOTES)
    .action(async (file, options) => (await import("./commands/inspect.ts")).inspect(file, options));
}

export function addCommands(program: Command): void {
  addQuery(program);
  addOutline(program);
  addSuggest(program);
  addCheck(program);
  addInspect(program);
}

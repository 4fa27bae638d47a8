// `npm start` shows the command at work on the example page; `npm start -- ARGS` is the command itself.
import { commandPath, ensureBuilt } from "./dist.js";
import { runNode, userFolder } from "./project.js";

const PAGE = "examples/bookshop.html";
const TOUR = [
  {
    caption: "The page has no <tbody> and closes none of its cells. It is read as a browser reads it:",
    args: ["query", "#stock > tbody > tr:has(.sold-out)", PAGE],
  },
  {
    caption: "The titles that are in stock, as text:",
    args: ["query", "#stock tr:not(:has(.sold-out)) a", PAGE, "--text"],
  },
  {
    caption: "The menu's links, made absolute:",
    args: ["query", "nav a", PAGE, "--attribute", "href", "--base", "https://books.example/shop/"],
  },
  {
    caption: "A field, found as a user finds it: by its role and its label:",
    args: ["query", "form >> role=textbox[name=/email/i]", PAGE],
  },
];

const quoted = (arg) => (/^[\w./:-]+$/.test(arg) ? arg : `"${arg}"`);

function showTour() {
  for (const { caption, args } of TOUR) {
    console.log(`# ${caption}\n$ tagwright ${args.map(quoted).join(" ")}`);
    const status = runNode(commandPath, args);
    if (status !== 0) return status;
    console.log();
  }
  console.log(`Try your own: npm start -- query h1 ${PAGE} --text\nEvery command: npm start -- --help`);
  return 0;
}

const args = process.argv.slice(2);
ensureBuilt();
process.exitCode = args.length > 0 ? runNode(commandPath, args, { cwd: userFolder }) : showTour();

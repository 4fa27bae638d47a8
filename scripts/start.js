// `npm start` shows the toolkit at work; `npm start -- ARGS` is the command itself.
import { commandPath, ensureBuilt } from "./dist.js";
import { runNode, userFolder } from "./project.js";

const args = process.argv.slice(2);
ensureBuilt();
process.exitCode = args.length > 0 ? runNode(commandPath, args, { cwd: userFolder }) : runNode("examples/tour.js", []);

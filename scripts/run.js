// `node scripts/run.js SCRIPT ARGS` runs one of the checkout's scripts against an up-to-date build.
import { join } from "node:path";
import { ensureBuilt } from "./dist.js";
import { root, runNode, userFolder } from "./project.js";

const [script, ...args] = process.argv.slice(2);
ensureBuilt();
process.exitCode = runNode(join(root, script), args, { cwd: userFolder });

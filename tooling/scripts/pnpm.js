// Runs pnpm on a machine that has only Node and npm.
import { installAndRun } from "./workspace.js";

process.exitCode = installAndRun(process.argv.slice(2));

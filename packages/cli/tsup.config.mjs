import { library } from "../../tooling/tsup.js";

// Only the loader: scripts/bundle.mjs builds the commands.
export default library(["src/index.ts"], { shims: true });

import { library } from "../../tooling/tsup.js";

export default library(["src/index.ts", "src/lfr.ts", "src/algorithm-worker.ts"]);

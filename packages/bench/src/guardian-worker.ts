// Outlives the runner to kill its jobs. It reads "+PID" and "-PID" as jobs start and end; the
// system closes that pipe however the runner dies.
import { createInterface } from "node:readline";
import { ProcessTrees } from "./process/process-trees.js";

const [prefix, since] = process.argv.slice(2);
const trees = new ProcessTrees(prefix, Number(since));

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => undefined);
createInterface({ input: process.stdin })
  .on("line", (line) => {
    const pid = Number(line.slice(1));
    if (line[0] === "+") trees.addRoot(pid, prefix);
    else trees.removeRoot(pid);
  })
  .on("close", () => void trees.kill());

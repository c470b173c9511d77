// The process in which one built-in algorithm runs, so that it is measured and limited like any other.
import { PartitaError } from "@partita/core";
import { runAlgorithm } from "./algorithms/run.js";

runAlgorithm(process.argv.slice(2)).then(
  (levels) => {
    if (levels.length === 0) console.error("No cluster was found, so no level was written.");
  },
  (error: unknown) => {
    const message = error instanceof Error ? error.message : String(error);
    console.error(`error: ${message.replaceAll("\n", " ")}`);
    process.exitCode = error instanceof PartitaError && error.kind === "usage" ? 2 : 1;
  },
);

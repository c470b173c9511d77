import type { Graph } from "@partita/core";
import { readGraph } from "@partita/io/node";
import type { GraphFile } from "./requests.js";

/** The direction of a `.nse` or `.nsa` file is its header's, else the given one, else its extension's. */
export function readNetwork(
  { file, directed }: GraphFile,
  onNotice?: (message: string) => void,
): Promise<Graph> {
  const undirectedList = directed === false && /\.ns[ea](\.gz)?$/i.test(file);
  return readGraph(file, undirectedList ? { format: "nse", onNotice } : { directed, onNotice });
}

/** The readers name the flags of other commands, which a benchmark does not have. */
export function inBenchmarkTerms(message: string): string {
  const worded = message.replace(/--(un)?directed\b/g, (_, not) => `"directed": ${!not}`);
  if (!/\s--[a-z]/.test(worded)) return worded;
  return `${worded} (For a benchmark, give that to \`partita convert\` and use its output.)`;
}

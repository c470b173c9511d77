import type { SweepStep } from "@partita/mcl-metrics";
import { sweepReport } from "@partita/report";
import { writeOutput } from "../shell/output.js";

export interface SweptGraph {
  name: string;
  nodes: number;
  smallSize: number;
  /** What the sweep varied. */
  column: "threshold" | "correlation" | "knn" | "ceil";
}

export async function writeSweepReport(
  path: string,
  steps: readonly SweepStep[],
  { name, nodes, smallSize, column }: SweptGraph,
): Promise<void> {
  const html = sweepReport({
    name,
    nodeCount: nodes,
    smallSize,
    parameter: column === "correlation" ? "threshold" : column,
    steps: steps.map((step) => ({
      ...step,
      cutoff: step.level,
      small: step.inSmall,
      edgeShare: step.arcsKept,
      meanDegree: step.degrees.mean,
      medianDegree: step.degrees.median,
    })),
  });
  await writeOutput(path, [html]);
}

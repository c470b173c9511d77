import { greatest, groupsOf, least, mean, sum } from "./aggregate.js";
import type { ResourceSummary, RunResult, Tally, Usage } from "./types.js";

export function cpuOf({ user, system }: Usage): number | null {
  return user === null || system === null ? null : user + system;
}

function tally(figures: readonly (number | null)[]): Tally | null {
  const known = figures.filter((figure) => figure !== null);
  if (known.length === 0) return null;
  return { total: sum(known), mean: mean(known), min: least(known), max: greatest(known) };
}

/** Runs that were killed or crashed are counted, but their costs would say nothing of the algorithm's. */
export function summarizeResources(runs: readonly RunResult[]): ResourceSummary[] {
  return groupsOf(runs, (run) => [run.network, run.algorithm]).map((cell) => {
    const usages = cell.flatMap(({ status, usage }) =>
      usage && ["ok", "empty"].includes(status) ? [usage] : [],
    );
    return {
      network: cell[0].network,
      algorithm: cell[0].algorithm,
      runs: cell.length,
      finished: usages.length,
      wall: tally(usages.map(({ wall }) => wall)),
      cpu: tally(usages.map(cpuOf)),
      memory: tally(usages.map(({ peakMemory }) => peakMemory)),
    };
  });
}

import { largest, Least } from "../page/numbers.js";
import { flowsBetween, type Flow, type Stage } from "./flows.js";

/** The part of a run of snapshots that is drawn. */
export interface Selection {
  /** For each snapshot, its drawn communities, each with the rank of its lineage. */
  columns: Map<number, number>[];
  /** For each step, the flows that touch a drawn community. `OTHERS` stands for all the rest. */
  flows: Flow[][];
}

export const OTHERS = -1;

const MOST_A_TIME = 14;
const SEEDS = 400;
const PARTNERS = 3;

/**
 * Chooses whole lineages rather than each time's largest communities, which among thousands would
 * have nothing to do with each other: the heaviest first, each with those it trades most nodes with.
 */
export function selectLineages(stages: readonly Stage[]): Selection {
  const steps = stages.slice(1).map((stage, t) => flowsBetween(stages[t], stage));
  const { lineages, weights } = traceLineages(stages, steps);
  const columns = stages.map(() => new Map<number, number>());
  const ranks = new Map<number, number>();
  const members = lineages.map(
    (column) => new Map(Array.from(column, (lineage, c) => [lineage, c])),
  );
  const isFull = (t: number) => columns[t].size >= MOST_A_TIME;

  const take = (lineage: number): boolean => {
    if (ranks.has(lineage) || members.some((at, t) => at.has(lineage) && isFull(t))) return false;
    members.forEach((at, t) => {
      const community = at.get(lineage);
      if (community !== undefined) columns[t].set(community, ranks.size);
    });
    ranks.set(lineage, ranks.size);
    return true;
  };
  const partnersOf = (lineage: number): number[] => {
    const partners = new Least<number>(PARTNERS);
    steps.forEach((eachFlow, t) =>
      eachFlow(({ from, to, nodes }) => {
        const [a, b] = [lineages[t][from], lineages[t + 1][to]];
        const substantial = 4 * nodes >= Math.min(stages[t].sizes[from], stages[t + 1].sizes[to]);
        if (substantial && (a === lineage) !== (b === lineage))
          partners.offer(-nodes, a + b - lineage);
      }),
    );
    return partners.items;
  };
  const crowded = stages.some(({ sizes }) => sizes.length > 2 * MOST_A_TIME);
  for (const seed of largest(weights, SEEDS)) {
    if (take(seed) && crowded && ranks.size < 2 * MOST_A_TIME) partnersOf(seed).forEach(take);
  }

  const flows = steps.map((eachFlow, t) => {
    const merged = new Map<string, Flow>();
    eachFlow((flow) => {
      const from = columns[t].has(flow.from) ? flow.from : OTHERS;
      const to = columns[t + 1].has(flow.to) ? flow.to : OTHERS;
      if (from === OTHERS && to === OTHERS) return;
      const key = `${from} ${to}`;
      merged.set(key, { from, to, nodes: flow.nodes + (merged.get(key)?.nodes ?? 0) });
    });
    return [...merged.values()];
  });
  return { columns, flows };
}

/** A community carries on the lineage of an earlier one when each is the other's largest flow. */
function traceLineages(stages: readonly Stage[], steps: ReturnType<typeof flowsBetween>[]) {
  const weights: number[] = [];
  const lineages: Int32Array[] = [];
  stages.forEach(({ sizes }, t) => {
    const source = new Int32Array(sizes.length).fill(-1);
    const inflow = new Int32Array(sizes.length);
    const heir = new Int32Array(t && stages[t - 1].sizes.length);
    const outflow = new Int32Array(heir.length);
    steps[t - 1]?.(({ from, to, nodes }) => {
      if (nodes > inflow[to]) [inflow[to], source[to]] = [nodes, from];
      if (nodes > outflow[from]) [outflow[from], heir[from]] = [nodes, to];
    });
    lineages[t] = source.map((from, to) => {
      const lineage = from >= 0 && heir[from] === to ? lineages[t - 1][from] : weights.push(0) - 1;
      weights[lineage] += sizes[to];
      return lineage;
    });
  });
  return { lineages, weights };
}

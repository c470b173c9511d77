import { mapEntries, MclMatrixBuilder, sortRange, type MclMatrix } from "@partita/core/internal";
import { connect } from "../connectivity/components.js";
import { arcsInClusters, stochastic, withLoops } from "../sparse/columns.js";
import { heaviestArcs } from "./nearest.js";
import { definedWeight } from "./value-functions.js";

/** Flow below this share of its column's largest is dropped, which keeps the matrix sparse. */
const NEGLIGIBLE = 1e-4;
const MOST_ARCS = 1400;
const MOST_ROUNDS = 1000;
const SETTLED = 1e-6;

/** The matrix times itself. Entries below `negligible` times their column's largest are dropped. */
export function square(graph: MclMatrix, negligible = 0): MclMatrix {
  const { offsets, rows, values } = graph;
  const { size } = graph.columnDomain;
  const builder = new MclMatrixBuilder(graph, rows.length);
  const sums = new Float64Array(size);
  const reachedBy = new Int32Array(size).fill(-1);
  const reached = new Int32Array(size);
  for (let node = 0; node < size; node++) {
    let count = 0;
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      for (let j = offsets[rows[i]], end = offsets[rows[i] + 1]; j < end; j++) {
        const target = rows[j];
        if (reachedBy[target] !== node) {
          reachedBy[(reached[count++] = target)] = node;
          sums[target] = 0;
        }
        sums[target] += values[i] * values[j];
      }
    }
    if (negligible > 0) count = dropSmall(reached, count, sums, negligible);
    sortRange(reached, 0, count);
    for (let k = 0; k < count; k++) builder.add(reached[k], sums[reached[k]]);
    builder.endColumn();
  }
  return builder.build();
}

function dropSmall(rows: Int32Array, count: number, sums: Float64Array, share: number): number {
  let largest = 0;
  for (let k = 0; k < count; k++) largest = Math.max(largest, sums[rows[k]]);
  let kept = 0;
  for (let k = 0; k < count; k++) if (sums[rows[k]] >= share * largest) rows[kept++] = rows[k];
  return kept;
}

/** Raises each weight to a power, then scales each column to sum 1. */
export function inflate(matrix: MclMatrix, power: number): MclMatrix {
  const { values } = matrix;
  const raise = (arc: number) => definedWeight(values[arc] ** power, "Inflation", values[arc]);
  return stochastic(mapEntries(matrix, raise));
}

/** Whether every column spreads its flow evenly, as it does in the limit. */
function hasSettled({ offsets, values }: MclMatrix): boolean {
  for (let node = 0; node + 1 < offsets.length; node++) {
    const even = 1 / (offsets[node + 1] - offsets[node]);
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      if (Math.abs(values[i] - even) > SETTLED * even) return false;
    }
  }
  return true;
}

/** The arcs of `graph` that lie within the Markov clusters of `clustered`. */
export function withinMarkovClusters(graph: MclMatrix, inflation: number, clustered = graph) {
  const positive = mapEntries(clustered, (arc) => Math.max(clustered.values[arc], 0));
  let flow = stochastic(withLoops(positive));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const expanded = heaviestArcs(square(flow, NEGLIGIBLE), () => MOST_ARCS);
    const arcsBefore = flow.rows.length;
    flow = inflate(expanded, inflation);
    if (flow.rows.length === arcsBefore && hasSettled(flow)) break;
  }
  const clusters = connect(flow);
  return arcsInClusters(graph, (a, b) => clusters.find(a) === clusters.find(b));
}

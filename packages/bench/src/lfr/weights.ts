import { groupBy, type Rows } from "@partita/core/internal";
import type { Topology } from "./links.js";
import type { Plan } from "./wiring.js";

const LEAST_GAIN = 0.01;
const MAX_SWEEPS = 1000;
const TOLERANCE = 1e-9;
/**
 * The reference program's tolerance grows as N², the error as N. Past this many nodes it is held in
 * proportion, or the weights of a large network would be left rough.
 */
const TOLERANCE_NODES = 50_000;
/** The weight of a link that neither end had strength to spare for, as a share of an even split. */
const TOKEN_SHARE = 1e-3;

/** The strength that each degree is to have. */
export function strengthByDegree(maxDegree: number, beta: number): Float64Array {
  return Float64Array.from({ length: maxDegree + 1 }, (_, degree) => degree ** beta);
}

/** Positive weights that bring each node near strength degree^beta, with the share muw outside. */
export function fitWeights({ ends, internalEnds }: Topology, plan: Plan): Float64Array {
  const { N, muw, beta } = plan.settings;
  const stubs = groupBy(ends, N);
  const degreeOf = (node: number) => stubs.offsets[node + 1] - stubs.offsets[node];
  const byDegree = strengthByDegree(plan.maxDegree, beta);
  const targets = new Float64Array(N);
  // A node's internal stubs come first in its row, and end here.
  const splits = stubs.offsets.slice(0, N);
  let total = 0;
  for (let node = 0; node < N; node++) total += targets[node] = byDegree[degreeOf(node)];
  for (let stub = 0; stub < internalEnds; stub++) splits[ends[stub]]++;

  const weights = new Float64Array(ends.length / 2);
  const fit: Fit = { stubs, splits, targets, muw, weights };
  const goodEnough = TOLERANCE * total ** 2 * Math.min(1, TOLERANCE_NODES / N);
  for (let sweep = 0, before = Infinity; sweep < MAX_SWEEPS; sweep++) {
    plan.onProgress?.("Fitting weights, sweep", sweep + 1, Infinity);
    for (let node = 0; node < N; node++) adjust(fit, node);
    let error = 0;
    for (let node = 0; node < N; node++) error += squaredError(fit, node);
    if (error < goodEnough || error >= before * (1 - LEAST_GAIN)) break;
    before = error;
  }

  const evenSplit = (node: number) => targets[node] / degreeOf(node);
  for (let link = weights.indexOf(0); link >= 0; link = weights.indexOf(0, link + 1)) {
    weights[link] =
      TOKEN_SHARE * Math.min(evenSplit(ends[2 * link]), evenSplit(ends[2 * link + 1]));
  }
  return weights;
}

interface Fit {
  stubs: Rows;
  splits: Int32Array;
  targets: Float64Array;
  muw: number;
  weights: Float64Array;
}

function sum({ stubs: { items }, weights }: Fit, start: number, end: number): number {
  let total = 0;
  for (let i = start; i < end; i++) total += weights[items[i] >> 1];
  return total;
}

/** Adds `change` to each weight that stays positive, and returns their new sum. */
function shift({ stubs: { items }, weights }: Fit, start: number, end: number, change: number) {
  let total = 0;
  for (let i = start; i < end; i++) {
    const link = items[i] >> 1;
    if (weights[link] + change > 0) weights[link] += change;
    total += weights[link];
  }
  return total;
}

function adjust(fit: Fit, node: number): void {
  const start = fit.stubs.offsets[node];
  const split = fit.splits[node];
  const end = fit.stubs.offsets[node + 1];
  const target = fit.targets[node];
  const lack = (target - sum(fit, start, end)) / (end - start);
  const excess = shift(fit, start, split, lack) - (1 - fit.muw) * target;
  shift(fit, split, end, lack);
  if (split === start) return;
  shift(fit, start, split, -excess / (split - start));
  shift(fit, split, end, excess / (end - split));
}

function squaredError(fit: Fit, node: number): number {
  const { stubs, splits, targets, muw } = fit;
  const inside = sum(fit, stubs.offsets[node], splits[node]) - (1 - muw) * targets[node];
  const outside = sum(fit, splits[node], stubs.offsets[node + 1]) - muw * targets[node];
  return inside * inside + outside * outside + (inside + outside) * (inside + outside);
}

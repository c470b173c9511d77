import type { ProgressListener } from "@partita/core";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { ClusteringPair, Overlaps } from "../pair.js";
import { cellAt, scoreJoint } from "./joint-distribution.js";
import type { NodeClasses } from "./node-classes.js";
import { SampledNarrowing } from "./sampled-narrowing.js";

/** Sampling stops when the standard error and the drift are both this small, or the steps run out. */
const TOLERANCE = 2e-4;
const MOST_STEPS = 2e9;
const FEWEST_SAMPLES = 64;
const FIRST_ROUND = 1 << 14;

export interface Estimate {
  score: number;
  standardError: number;
  /** How much higher half the samples score than all do. Too few samples overstate the score. */
  drift: number;
  samples: number;
  /** How many nodes' outcomes were sampled. */
  nodes: number;
}

/** The generalised NMI, given the exact `masses` of all starts but the classes `rest`. */
export function estimateRest(
  { alignment, table, seed }: ClusteringPair,
  classes: NodeClasses,
  rest: Int32Array,
  masses: Float64Array,
  onProgress?: ProgressListener,
): Estimate {
  const isLeft = new Uint8Array(classes.count);
  for (const row of rest) isLeft[row] = 1;
  const starts = classes.classOf.filter((row) => isLeft[row]);
  const generator = xoroshiro128plus(seed);
  // The first numbers after a small seed are far from uniform.
  generator.jump();
  const random = () => uniformFloat64(generator);
  const narrowing = new SampledNarrowing(alignment, classes, random);
  const halves = [new Int32Array(masses.length), new Int32Array(masses.length)];

  let samples = 0;
  const hasSteps = () => narrowing.steps < MOST_STEPS || samples < FEWEST_SAMPLES;
  for (let target = FIRST_ROUND, reportAt = 0; ; target *= 4) {
    for (; samples < target && hasSteps(); samples += 2) {
      for (const hits of halves) {
        narrowing.run(starts[Math.floor(random() * starts.length)]);
        hits[cellAt(table, narrowing.row, narrowing.column)]++;
      }
      if (narrowing.steps < reportAt) continue;
      reportAt = narrowing.steps + MOST_STEPS / 200;
      onProgress?.("sampling gnmi", Math.min(narrowing.steps, MOST_STEPS), MOST_STEPS);
    }
    const estimate = summarise(table, masses, halves, samples, starts.length);
    const error = Math.max(estimate.standardError, Math.abs(estimate.drift));
    if (error < TOLERANCE || !hasSteps()) return estimate;
  }
}

function summarise(
  table: Overlaps,
  exact: Float64Array,
  [first, second]: Int32Array[],
  samples: number,
  nodes: number,
): Estimate {
  const masses = new Float64Array(exact.length);
  const scoreOf = (a: Int32Array, b: Int32Array) => {
    for (let cell = 0; cell < masses.length; cell++) {
      masses[cell] = exact[cell] + ((a[cell] + b[cell]) * nodes) / samples;
    }
    return scoreJoint(table, masses);
  };
  const ofHalves = (scoreOf(first, first).score + scoreOf(second, second).score) / 2;
  const { score, slopeAt } = scoreOf(first, second);

  // The delta method: to first order, the score is a mean of one slope for each sample.
  let sum = 0;
  let sumOfSquares = 0;
  for (let row = 0; row < table.rowSizes.length; row++) {
    for (let cell = table.offsets[row]; cell < table.offsets[row + 1]; cell++) {
      const hits = first[cell] + second[cell];
      const slope = hits > 0 ? nodes * slopeAt(row, cell) : 0;
      sum += hits * slope;
      sumOfSquares += hits * slope ** 2;
    }
  }
  const variance = Math.max(0, sumOfSquares / samples - (sum / samples) ** 2);
  const drift = ofHalves - score;
  return {
    // The jackknife: a bias in proportion to 1 / samples is as large as the drift.
    score: Math.max(0, Math.min(1, score - drift)),
    standardError: Math.sqrt(variance / samples),
    drift,
    samples,
    nodes,
  };
}

import type { ClusteringInput } from "@partita/core";
import { bestCosines, harmonicMean, type SideMeans } from "../kernels/best-scores.js";
import type { ClusteringPair, ComparisonMeasure } from "../pair.js";
import { scoreWith, type ScoreOptions } from "../score-with.js";

const PAPER =
  "Lutov, Khayati and Cudré-Mauroux, Accuracy evaluation of overlapping and " +
  "multi-resolution clustering algorithms on large datasets";
const DEGENERATE = "Equal covers score 1. A cluster that meets none on the other side counts 0.";

function overBothSides(pair: ClusteringPair, weighting: keyof SideMeans): number {
  const [truth, found] = pair.shared(bestCosines);
  return harmonicMean(truth[weighting], found[weighting]);
}

export const f1pMeasure: ComparisonMeasure = {
  id: "f1p",
  name: "Harmonic F1 of partial probabilities",
  summary:
    "As f1h, but two clusters score their shared nodes over the geometric mean of their " +
    "sizes.",
  advice:
    "Choose it to match xmeasures. It is milder than f1h on a cluster that lies inside a much " +
    "larger one.",
  range: [0, 1],
  better: "higher",
  accepts: "covers",
  acceptsUnequalNodes: true,
  symmetric: true,
  paper: PAPER,
  details: { "Degenerate input": DEGENERATE },
  compute: (pair) => overBothSides(pair, "weighted"),
};

/**
 * As {@link f1h}, but two clusters score their shared nodes over the geometric mean of their sizes.
 * Source: Lutov, Khayati and Cudré-Mauroux, Accuracy evaluation of overlapping and multi-resolution
 * clustering algorithms on large datasets.
 *
 * @throws `PartitaError` if the two have no node in common.
 * @example
 * ```ts
 * f1p([[1, 2, 3, 4], [4, 5, 6]], [[1, 2, 3], [4, 5, 6]]); // 0.928
 * ```
 */
export function f1p(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(f1pMeasure, truth, found, options);
}

export const f1pMacroMeasure: ComparisonMeasure = {
  id: "f1p-macro",
  name: "Harmonic F1 of partial probabilities, clusters alike",
  summary: "As f1p, with the same weight for every cluster.",
  advice:
    "Choose it over f1p when small clusters matter as much as large ones. Stray singletons " +
    "then weigh heavily.",
  range: [0, 1],
  better: "higher",
  accepts: "covers",
  acceptsUnequalNodes: true,
  symmetric: true,
  paper: PAPER,
  details: { "Degenerate input": DEGENERATE },
  compute: (pair) => overBothSides(pair, "macro"),
};

/**
 * As {@link f1p}, with the same weight for every cluster. Source: Lutov, Khayati and Cudré-Mauroux,
 * Accuracy evaluation of overlapping and multi-resolution clustering algorithms on large datasets.
 *
 * @throws `PartitaError` if the two have no node in common.
 * @example
 * ```ts
 * f1pMacro([[1, 2, 3, 4], [4, 5, 6]], [[1, 2, 3], [4, 5, 6]]); // 0.933
 * ```
 */
export function f1pMacro(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(f1pMacroMeasure, truth, found, options);
}

export const f1pCombinedMeasure: ComparisonMeasure = {
  id: "f1p-combined",
  name: "Harmonic F1 of partial probabilities, both weightings",
  summary: "The geometric mean of f1p and f1p-macro.",
  advice:
    "Choose it for one figure that is high only when both large and small clusters are " +
    "matched.",
  range: [0, 1],
  better: "higher",
  accepts: "covers",
  acceptsUnequalNodes: true,
  symmetric: true,
  paper: PAPER,
  details: { "Degenerate input": DEGENERATE },
  compute: (pair) => Math.sqrt(overBothSides(pair, "weighted") * overBothSides(pair, "macro")),
};

/**
 * The geometric mean of {@link f1p} and {@link f1pMacro}. Source: Lutov, Khayati and Cudré-Mauroux,
 * Accuracy evaluation of overlapping and multi-resolution clustering algorithms on large datasets.
 *
 * @throws `PartitaError` if the two have no node in common.
 * @example
 * ```ts
 * f1pCombined([[1, 2, 3, 4], [4, 5, 6]], [[1, 2, 3], [4, 5, 6]]); // 0.931
 * ```
 */
export function f1pCombined(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(f1pCombinedMeasure, truth, found, options);
}

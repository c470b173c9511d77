import type { ClusteringInput } from "@partita/core";
import { bestF1s, harmonicMean, type SideMeans } from "../kernels/best-scores.js";
import type { ClusteringPair, ComparisonMeasure } from "../pair.js";
import { scoreWith, type ScoreOptions } from "../score-with.js";

const PAPER =
  "Lutov, Khayati and Cudré-Mauroux, Accuracy evaluation of overlapping and " +
  "multi-resolution clustering algorithms on large datasets";
const DEGENERATE = "Equal covers score 1. A cluster that meets none on the other side counts 0.";

function overBothSides(pair: ClusteringPair, weighting: keyof SideMeans): number {
  const [truth, found] = pair.shared(bestF1s);
  return harmonicMean(truth[weighting], found[weighting]);
}

export const f1hMeasure: ComparisonMeasure = {
  id: "f1h",
  name: "Harmonic F1",
  summary:
    "Each cluster's best F1 on the other side, averaged per side with cluster sizes as " +
    "weights; then the harmonic mean of the two sides.",
  advice:
    "The easiest measure for covers to read: roughly how well a typical cluster is matched. " +
    "Both missed and invented clusters lower it. It is not corrected for chance.",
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
 * Each cluster's best F1 on the other side, averaged per side with cluster sizes as weights; then
 * the harmonic mean of the two sides. Source: Lutov, Khayati and Cudré-Mauroux, Accuracy evaluation
 * of overlapping and multi-resolution clustering algorithms on large datasets.
 *
 * @throws `PartitaError` if the two have no node in common.
 * @example
 * ```ts
 * f1h([[1, 2, 3, 4], [4, 5, 6]], [[1, 2, 3], [4, 5, 6]]); // 0.923
 * ```
 */
export function f1h(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(f1hMeasure, truth, found, options);
}

export const f1hMacroMeasure: ComparisonMeasure = {
  id: "f1h-macro",
  name: "Harmonic F1, clusters alike",
  summary: "As f1h, with the same weight for every cluster.",
  advice:
    "Choose it over f1h when small clusters matter as much as large ones. Stray singletons " +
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
 * As {@link f1h}, with the same weight for every cluster. Source: Lutov, Khayati and Cudré-Mauroux,
 * Accuracy evaluation of overlapping and multi-resolution clustering algorithms on large datasets.
 *
 * @throws `PartitaError` if the two have no node in common.
 * @example
 * ```ts
 * f1hMacro([[1, 2, 3, 4], [4, 5, 6]], [[1, 2, 3], [4, 5, 6]]); // 0.929
 * ```
 */
export function f1hMacro(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(f1hMacroMeasure, truth, found, options);
}

export const f1hCombinedMeasure: ComparisonMeasure = {
  id: "f1h-combined",
  name: "Harmonic F1, both weightings",
  summary: "The geometric mean of f1h and f1h-macro.",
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
 * The geometric mean of {@link f1h} and {@link f1hMacro}. Source: Lutov, Khayati and Cudré-Mauroux,
 * Accuracy evaluation of overlapping and multi-resolution clustering algorithms on large datasets.
 *
 * @throws `PartitaError` if the two have no node in common.
 * @example
 * ```ts
 * f1hCombined([[1, 2, 3, 4], [4, 5, 6]], [[1, 2, 3], [4, 5, 6]]); // 0.926
 * ```
 */
export function f1hCombined(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(f1hCombinedMeasure, truth, found, options);
}

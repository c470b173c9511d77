import type { ClusteringInput } from "@partita/core";
import { bestF1s, type SideMeans } from "../kernels/best-scores.js";
import type { ClusteringPair, ComparisonMeasure } from "../pair.js";
import { scoreWith, type ScoreOptions } from "../score-with.js";

const PAPER =
  "Lutov, Khayati and Cudré-Mauroux, Accuracy evaluation of overlapping and " +
  "multi-resolution clustering algorithms on large datasets";
const DEGENERATE = "Equal covers score 1. A cluster that meets none on the other side counts 0.";

function overBothSides(pair: ClusteringPair, weighting: keyof SideMeans): number {
  const [truth, found] = pair.shared(bestF1s);
  return (truth[weighting] + found[weighting]) / 2;
}

export const f1aMeasure: ComparisonMeasure = {
  id: "f1a",
  name: "Mean F1",
  summary:
    "Each cluster's best F1 on the other side, averaged per side with cluster sizes as " +
    "weights; then the arithmetic mean of the two sides.",
  advice:
    "Choose it to match papers that report an average F1. Offering every conceivable cluster " +
    "earns a half, which f1h does not allow.",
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
 * the arithmetic mean of the two sides. Source: Lutov, Khayati and Cudré-Mauroux, Accuracy
 * evaluation of overlapping and multi-resolution clustering algorithms on large datasets.
 *
 * @throws `PartitaError` if the two have no node in common.
 * @example
 * ```ts
 * f1a([[1, 2, 3, 4], [4, 5, 6]], [[1, 2, 3], [4, 5, 6]]); // 0.923
 * ```
 */
export function f1a(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(f1aMeasure, truth, found, options);
}

export const f1aMacroMeasure: ComparisonMeasure = {
  id: "f1a-macro",
  name: "Mean F1, clusters alike",
  summary: "As f1a, with the same weight for every cluster.",
  advice:
    "Choose it over f1a when small clusters matter as much as large ones. Stray singletons " +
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
 * As {@link f1a}, with the same weight for every cluster. Source: Lutov, Khayati and Cudré-Mauroux,
 * Accuracy evaluation of overlapping and multi-resolution clustering algorithms on large datasets.
 *
 * @throws `PartitaError` if the two have no node in common.
 * @example
 * ```ts
 * f1aMacro([[1, 2, 3, 4], [4, 5, 6]], [[1, 2, 3], [4, 5, 6]]); // 0.929
 * ```
 */
export function f1aMacro(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(f1aMacroMeasure, truth, found, options);
}

export const f1aCombinedMeasure: ComparisonMeasure = {
  id: "f1a-combined",
  name: "Mean F1, both weightings",
  summary: "The geometric mean of f1a and f1a-macro.",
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
 * The geometric mean of {@link f1a} and {@link f1aMacro}. Source: Lutov, Khayati and Cudré-Mauroux,
 * Accuracy evaluation of overlapping and multi-resolution clustering algorithms on large datasets.
 *
 * @throws `PartitaError` if the two have no node in common.
 * @example
 * ```ts
 * f1aCombined([[1, 2, 3, 4], [4, 5, 6]], [[1, 2, 3], [4, 5, 6]]); // 0.926
 * ```
 */
export function f1aCombined(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(f1aCombinedMeasure, truth, found, options);
}

import type { ClusteringInput } from "@partita/core";
import { harmonicMean } from "../kernels/best-scores.js";
import { entropies } from "../kernels/entropies.js";
import type { ClusteringPair, ComparisonMeasure } from "../pair.js";
import { scoreWith, type ScoreOptions } from "../score-with.js";

const PAPER =
  "Rosenberg and Hirschberg (2007), V-measure: a conditional entropy-based external cluster " +
  "evaluation measure";

function explained(pair: ClusteringPair, side: "truth" | "found"): number {
  const bits = pair.shared(entropies);
  return bits[side] === 0 ? 1 : bits.mutual / bits[side];
}

export const homogeneityMeasure: ComparisonMeasure = {
  id: "homogeneity",
  name: "Homogeneity",
  summary:
    "The share of the truth's entropy that the found clusters explain. It is 1 when no found " +
    "cluster mixes truth clusters.",
  advice:
    "Read it beside completeness: low homogeneity points to merged clusters. All singletons " +
    "score 1.",
  range: [0, 1],
  better: "higher",
  accepts: "partitions",
  symmetric: false,
  paper: PAPER,
  details: { "Degenerate input": "A truth of one cluster scores 1." },
  compute: (pair) => explained(pair, "truth"),
};

/**
 * Homogeneity: I / H(T). It is 1 when no found cluster mixes truth clusters. Source: Rosenberg and
 * Hirschberg (2007), V-measure: a conditional entropy-based external cluster evaluation measure.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * homogeneity([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 1
 * ```
 */
export function homogeneity(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(homogeneityMeasure, truth, found, options);
}

export const completenessMeasure: ComparisonMeasure = {
  id: "completeness",
  name: "Completeness",
  summary:
    "The share of the found clustering's entropy that the truth explains. It is 1 when no " +
    "truth cluster is split.",
  advice:
    "Read it beside homogeneity: low completeness points to split clusters. One big cluster " +
    "scores 1.",
  range: [0, 1],
  better: "higher",
  accepts: "partitions",
  symmetric: false,
  paper: PAPER,
  details: { "Degenerate input": "A single found cluster scores 1." },
  compute: (pair) => explained(pair, "found"),
};

/**
 * Completeness: I / H(F). It is 1 when no truth cluster is split. Source: Rosenberg and Hirschberg
 * (2007), V-measure: a conditional entropy-based external cluster evaluation measure.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * completeness([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 0.685
 * ```
 */
export function completeness(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(completenessMeasure, truth, found, options);
}

export const vMeasureMeasure: ComparisonMeasure = {
  id: "v-measure",
  name: "V-measure",
  summary: "The harmonic mean of homogeneity and completeness.",
  advice:
    "It is the same number as nmi, with the same taste for many small clusters. Use the name " +
    "that your field knows.",
  range: [0, 1],
  better: "higher",
  accepts: "partitions",
  symmetric: true,
  paper: PAPER,
  details: {
    "Degenerate input":
      "Equal partitions score 1. Otherwise, a single cluster on either side scores 0.",
  },
  compute: (pair) => harmonicMean(explained(pair, "truth"), explained(pair, "found")),
};

/**
 * V-measure: the harmonic mean of {@link homogeneity} and {@link completeness}. Source: Rosenberg
 * and Hirschberg (2007), V-measure: a conditional entropy-based external cluster evaluation
 * measure.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * vMeasure([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 0.813
 * ```
 */
export function vMeasure(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(vMeasureMeasure, truth, found, options);
}

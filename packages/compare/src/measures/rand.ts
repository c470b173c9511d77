import type { ClusteringInput } from "@partita/core";
import { adjustedRand, pairCounts } from "../kernels/pair-counts.js";
import type { ComparisonMeasure } from "../pair.js";
import { scoreWith, type ScoreOptions } from "../score-with.js";

export const randMeasure: ComparisonMeasure = {
  id: "rand",
  name: "Rand index",
  summary: "The share of node pairs that are together in both partitions or apart in both.",
  advice:
    "With many clusters nearly every pair is apart in both, so even a random partition scores " +
    "close to 1. Prefer ari.",
  range: [0, 1],
  better: "higher",
  accepts: "partitions",
  symmetric: true,
  paper: "Rand (1971)",
  details: { "Degenerate input": "Equal partitions score 1, as does a single node." },
  compute(pair) {
    const { both, truthOnly, foundOnly, neither } = pair.shared(pairCounts);
    if (truthOnly + foundOnly === 0n) return 1;
    return Number(both + neither) / Number(both + truthOnly + foundOnly + neither);
  },
};

/**
 * The Rand index: the share of node pairs that are together in both partitions or apart in both.
 * Source: Rand (1971).
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * rand([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 0.867
 * ```
 */
export function rand(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(randMeasure, truth, found, options);
}

export const ariMeasure: ComparisonMeasure = {
  id: "ari",
  name: "Adjusted Rand index",
  summary: "Agreement on node pairs, corrected so that chance scores 0.",
  advice:
    "A sound default. Large clusters hold most pairs and so decide it; if small ones matter, " +
    "see ami.",
  range: [-0.5, 1],
  better: "higher",
  accepts: "partitions",
  symmetric: true,
  paper: "Hubert and Arabie (1985), Comparing partitions",
  details: {
    "Degenerate input":
      "Equal partitions score 1. Otherwise, one cluster or all singletons scores 0.",
  },
  compute: adjustedRand,
};

/**
 * The adjusted Rand index: 1 for equal partitions, about 0 for unrelated ones. Source: Hubert and
 * Arabie (1985), Comparing partitions.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * ari([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 0.706
 * ```
 */
export function ari(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(ariMeasure, truth, found, options);
}

import type { ClusteringInput } from "@partita/core";
import { noScore } from "@partita/core/internal";
import { pairCounts } from "../kernels/pair-counts.js";
import type { ComparisonMeasure } from "../pair.js";
import { scoreWith, type ScoreOptions } from "../score-with.js";

export const fowlkesMallowsMeasure: ComparisonMeasure = {
  id: "fowlkes-mallows",
  name: "Fowlkes–Mallows index",
  summary: "The geometric mean of precision and recall over the node pairs that are put together.",
  advice:
    "Choose it to balance pairs wrongly joined against pairs wrongly parted. It is not " +
    "corrected for chance, and so flatters a few large clusters.",
  range: [0, 1],
  better: "higher",
  accepts: "partitions",
  symmetric: true,
  paper: "Fowlkes and Mallows (1983), A method for comparing two hierarchical clusterings",
  details: {
    "Degenerate input":
      "All singletons on one side scores 0. On both sides it is undefined, where scikit-learn " +
      "gives 0.",
  },
  compute(pair) {
    const { both, truthOnly, foundOnly } = pair.shared(pairCounts);
    if (both + truthOnly + foundOnly === 0n)
      return noScore("no two nodes share a cluster on either side");
    if (both === 0n) return 0;
    return Math.sqrt(Number(both * both) / Number((both + truthOnly) * (both + foundOnly)));
  },
};

/**
 * The Fowlkes–Mallows index: N11 / √((N11 + N10)(N11 + N01)). Null when both sides are all
 * singletons. Source: Fowlkes and Mallows (1983), A method for comparing two hierarchical
 * clusterings.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * fowlkesMallows([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 0.816
 * ```
 */
export function fowlkesMallows(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(fowlkesMallowsMeasure, truth, found, options);
}

export const pairCorrelationMeasure: ComparisonMeasure = {
  id: "pair-correlation",
  name: "Correlation of pairs",
  summary:
    "The correlation, over node pairs, between being together in the truth and being together " +
    "in the found partition.",
  advice:
    "Like ari it scores 0 for chance, and it is less hard on a partition that is much finer " +
    "or coarser than the truth.",
  range: [-1, 1],
  better: "higher",
  accepts: "partitions",
  symmetric: true,
  paper: "Gates and Ahn (2019), CluSim: a Python package for calculating clustering similarity",
  details: { "Degenerate input": "Undefined when either side is one cluster or all singletons." },
  compute(pair) {
    const { both, truthOnly, foundOnly, neither } = pair.shared(pairCounts);
    const variances =
      (both + truthOnly) * (both + foundOnly) * (neither + truthOnly) * (neither + foundOnly);
    if (variances === 0n) return noScore("a side is one cluster or all singletons");
    const covariance = both * neither - truthOnly * foundOnly;
    return Math.sign(Number(covariance)) * Math.sqrt(Number(covariance ** 2n) / Number(variances));
  },
};

/**
 * Pearson's correlation, over node pairs, between being together in one partition and in the other.
 * Null when a side is one cluster or all singletons. Source: Gates and Ahn (2019), CluSim: a Python
 * package for calculating clustering similarity.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * pairCorrelation([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 0.739
 * ```
 */
export function pairCorrelation(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(pairCorrelationMeasure, truth, found, options);
}

import type { ClusteringInput, ProgressListener } from "@partita/core";
import { entropies } from "../kernels/entropies.js";
import { expectedInformation } from "../kernels/expected-information.js";
import type { ClusteringPair, ComparisonMeasure } from "../pair.js";
import { scoreWith, type ScoreOptions } from "../score-with.js";

const PAPER =
  "Vinh, Epps and Bailey (2010), Information theoretic measures for clusterings comparison";
const DEGENERATE =
  "Equal partitions score 1. Otherwise, a single cluster or all singletons on either side " +
  "scores 0.";
const COST =
  "Exact. The time grows with the number of pairs of distinct cluster sizes, which is less " +
  "than twice the number of nodes.";

function adjusted(
  pair: ClusteringPair,
  scale: (a: number, b: number) => number,
  onProgress?: ProgressListener,
): number {
  const { truth, found, mutual, equal } = pair.shared(entropies);
  if (equal) return 1;
  // Against such a side every deal of the nodes gives the same information.
  const isTrivial = ({ length }: Int32Array) => length === 1 || length === pair.nodeCount;
  if (isTrivial(pair.table.rowSizes) || isTrivial(pair.table.columnSizes)) return 0;
  const expected = pair.shared(expectedInformation, onProgress);
  return (mutual - expected) / (scale(truth, found) - expected);
}

export const amiMeasure: ComparisonMeasure = {
  id: "ami",
  name: "Adjusted mutual information",
  summary:
    "Mutual information, less what random partitions with the same cluster sizes would share, " +
    "scaled so that equal partitions score 1 and chance scores 0.",
  advice:
    "The first choice for ranking partitions, above all when their numbers of clusters differ " +
    "or the truth has small clusters. Unlike nmi it does not reward many small clusters.",
  range: [-Infinity, 1],
  better: "higher",
  accepts: "partitions",
  symmetric: true,
  paper: PAPER,
  details: { "Degenerate input": DEGENERATE, Cost: COST },
  compute: (pair, onProgress) => adjusted(pair, (a, b) => (a + b) / 2, onProgress),
};

/**
 * Adjusted mutual information: (I − E[I]) / (mean of the entropies − E[I]), with E[I] exact under
 * the permutation model. It is 1 for equal partitions and about 0 for unrelated ones. Source: Vinh,
 * Epps and Bailey (2010), Information theoretic measures for clusterings comparison.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * ami([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 0.728
 * ```
 */
export function ami(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(amiMeasure, truth, found, options);
}

export const amiMaxMeasure: ComparisonMeasure = {
  id: "ami-max",
  name: "AMI over the larger entropy",
  summary: "As ami, but scaled by the larger of the two entropies.",
  advice:
    "Choose it over ami to be harder on a clustering that is much finer or coarser than the " +
    "truth.",
  range: [-Infinity, 1],
  better: "higher",
  accepts: "partitions",
  symmetric: true,
  paper: PAPER,
  details: { "Degenerate input": DEGENERATE, Cost: COST },
  compute: (pair, onProgress) => adjusted(pair, Math.max, onProgress),
};

/**
 * Adjusted mutual information over the larger entropy: (I − E[I]) / (max(H(T), H(F)) − E[I]).
 * Source: Vinh, Epps and Bailey (2010), Information theoretic measures for clusterings comparison.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * amiMax([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 0.572
 * ```
 */
export function amiMax(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(amiMaxMeasure, truth, found, options);
}

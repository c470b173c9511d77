import type { ClusteringInput, Score } from "@partita/core";
import { noScore } from "@partita/core/internal";
import { pairCounts } from "../kernels/pair-counts.js";
import type { ComparisonMeasure } from "../pair.js";
import { scoreWith, type ScoreOptions } from "../score-with.js";

const PAPER =
  "Gates and Ahn (2019), CluSim: a Python package for calculating clustering similarity";
const NO_PAIR = "no two nodes share a cluster on either side";
const DEGENERATE = "Undefined when both sides are all singletons.";

function ratio(numerator: bigint, denominator: bigint, otherwise: string): Score {
  return denominator === 0n ? noScore(otherwise) : Number(numerator) / Number(denominator);
}

export const jaccardMeasure: ComparisonMeasure = {
  id: "jaccard",
  name: "Jaccard index of pairs",
  summary:
    "Of the node pairs that are together in either partition, the share that are together in " +
    "both.",
  advice:
    "Easy to explain, and not inflated by the many pairs that are apart in both, as rand is. " +
    "It is not corrected for chance, and large clusters decide it.",
  range: [0, 1],
  better: "higher",
  accepts: "partitions",
  symmetric: true,
  paper: PAPER,
  details: { "Degenerate input": DEGENERATE },
  compute(pair) {
    const { both, truthOnly, foundOnly } = pair.shared(pairCounts);
    return ratio(both, both + truthOnly + foundOnly, NO_PAIR);
  },
};

/**
 * The Jaccard index of node pairs: N11 / (N11 + N10 + N01). Null when both sides are all
 * singletons. Source: Gates and Ahn (2019), CluSim: a Python package for calculating clustering
 * similarity.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * jaccard([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 0.667
 * ```
 */
export function jaccard(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(jaccardMeasure, truth, found, options);
}

export const diceMeasure: ComparisonMeasure = {
  id: "dice",
  name: "Dice index of pairs",
  summary:
    "The F1 score of the pairs that are put together; also called Czekanowski's or Sørensen's " +
    "index.",
  advice: "It is the pairwise F1 of record linkage. It ranks clusterings just as jaccard does.",
  range: [0, 1],
  better: "higher",
  accepts: "partitions",
  symmetric: true,
  paper: PAPER,
  details: { "Degenerate input": DEGENERATE },
  compute(pair) {
    const { both, truthOnly, foundOnly } = pair.shared(pairCounts);
    return ratio(2n * both, 2n * both + truthOnly + foundOnly, NO_PAIR);
  },
};

/**
 * The Dice, Czekanowski or Sørensen index of node pairs: 2·N11 / (2·N11 + N10 + N01). Null when
 * both sides are all singletons. Source: Gates and Ahn (2019), CluSim: a Python package for
 * calculating clustering similarity.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * dice([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 0.8
 * ```
 */
export function dice(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(diceMeasure, truth, found, options);
}

export const rogersTanimotoMeasure: ComparisonMeasure = {
  id: "rogers-tanimoto",
  name: "Rogers–Tanimoto index",
  summary: "The Rand index with each disagreeing pair counted twice.",
  advice:
    "Choose it to match earlier work. It ranks as rand does, and likewise nears 1 when there " +
    "are many clusters.",
  range: [0, 1],
  better: "higher",
  accepts: "partitions",
  symmetric: true,
  paper: PAPER,
  details: { "Degenerate input": "Undefined for a single node." },
  compute(pair) {
    const { both, truthOnly, foundOnly, neither } = pair.shared(pairCounts);
    const agreeing = both + neither;
    return ratio(agreeing, agreeing + 2n * (truthOnly + foundOnly), "one node makes no pair");
  },
};

/**
 * The Rogers–Tanimoto index: (N11 + N00) / (N11 + N00 + 2(N10 + N01)). Null for a single node.
 * Source: Gates and Ahn (2019), CluSim: a Python package for calculating clustering similarity.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * rogersTanimoto([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 0.765
 * ```
 */
export function rogersTanimoto(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(rogersTanimotoMeasure, truth, found, options);
}

export const southwoodMeasure: ComparisonMeasure = {
  id: "southwood",
  name: "Southwood index",
  summary:
    "The pairs that are together in both partitions, over the pairs that are together in just " +
    "one.",
  advice: "Choose it to match earlier work. It ranks as jaccard does, but has no top.",
  range: [0, Infinity],
  better: "higher",
  accepts: "partitions",
  symmetric: true,
  paper: PAPER,
  details: { "Degenerate input": "Undefined for equal partitions, which disagree on no pair." },
  compute(pair) {
    const { both, truthOnly, foundOnly } = pair.shared(pairCounts);
    return ratio(both, truthOnly + foundOnly, "the partitions are equal, so no pair disagrees");
  },
};

/**
 * The Southwood index: N11 / (N10 + N01). Null for equal partitions, where it has no finite value.
 * Source: Gates and Ahn (2019), CluSim: a Python package for calculating clustering similarity.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * southwood([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 2
 * ```
 */
export function southwood(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(southwoodMeasure, truth, found, options);
}

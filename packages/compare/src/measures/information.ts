import type { ClusteringInput } from "@partita/core";
import { entropies } from "../kernels/entropies.js";
import type { ComparisonMeasure } from "../pair.js";
import { scoreWith, type ScoreOptions } from "../score-with.js";

export const miMeasure: ComparisonMeasure = {
  id: "mi",
  name: "Mutual information",
  summary: "The number of bits that a node's found cluster tells about its truth cluster.",
  advice:
    "A building block more than a verdict: it has no fixed top, and splitting a cluster never " +
    "lowers it. Multiply by ln 2 for nats, which scikit-learn reports.",
  range: [0, Infinity],
  better: "higher",
  accepts: "partitions",
  symmetric: true,
  paper: "Vinh, Epps and Bailey (2010), Information theoretic measures for clusterings comparison",
  details: { "Degenerate input": "A single cluster on either side gives 0." },
  compute: (pair) => pair.shared(entropies).mutual,
};

/**
 * Mutual information, in bits. Source: Vinh, Epps and Bailey (2010), Information theoretic measures
 * for clusterings comparison.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * mi([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 1
 * ```
 */
export function mi(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(miMeasure, truth, found, options);
}

export const viMeasure: ComparisonMeasure = {
  id: "vi",
  name: "Variation of information",
  summary: "The bits lost plus the bits gained in going from one partition to the other.",
  advice:
    "Choose it when you need a true distance, say to cluster or embed many partitions. Its " +
    "top is log2 of the number of nodes, so do not compare it across data sets.",
  range: [0, Infinity],
  better: "lower",
  accepts: "partitions",
  symmetric: true,
  paper: "Meilă (2003), Comparing clusterings by the variation of information",
  details: {
    "Degenerate input":
      "Equal partitions give 0; one cluster against all singletons gives the top.",
  },
  compute(pair) {
    const { truth, found, mutual } = pair.shared(entropies);
    return truth - mutual + (found - mutual);
  },
};

/**
 * Variation of information: H(T) + H(F) − 2I, in bits. Lower is better. Source: Meilă (2003),
 * Comparing clusterings by the variation of information.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * vi([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 0.459
 * ```
 */
export function vi(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(viMeasure, truth, found, options);
}

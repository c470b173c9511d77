import type { ClusteringInput } from "@partita/core";
import { noScore } from "@partita/core/internal";
import { reducedInformation } from "../kernels/reduced-information.js";
import type { ComparisonMeasure } from "../pair.js";
import { scoreWith, type ScoreOptions } from "../score-with.js";

const PAPER = "Newman, Cantwell and Young (2020); tables counted as by Jerdee, Kirkley and Newman";
const PEERS = "CluSim differs when the truth has more clusters than the found partition.";

export const rmiMeasure: ComparisonMeasure = {
  id: "rmi",
  name: "Reduced mutual information",
  summary:
    "Mutual information, less the bits that it takes to describe the overlap table itself, " +
    "for each node.",
  advice:
    "Like ami it does not reward many small clusters, and it needs no model of chance. Below " +
    "0, the found partition is no help in describing the truth. The count of tables is an " +
    "estimate, which shifts a little if sides with equally many clusters are swapped.",
  range: [-Infinity, Infinity],
  better: "higher",
  accepts: "partitions",
  symmetric: false,
  paper: PAPER,
  details: {
    "Degenerate input": "One cluster or all singletons on either side gives 0.",
    "Other tools": PEERS,
  },
  compute: (pair) => pair.shared(reducedInformation).mutual / pair.nodeCount,
};

/**
 * Reduced mutual information, in bits a node: mutual information less the cost of describing the
 * overlap table. Source: Newman, Cantwell and Young (2020); tables counted as by Jerdee, Kirkley
 * and Newman.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * rmi([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 0.293
 * ```
 */
export function rmi(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(rmiMeasure, truth, found, options);
}

export const nrmiMeasure: ComparisonMeasure = {
  id: "nrmi",
  name: "Normalised reduced mutual information",
  summary: "Reduced mutual information over the mean of what each partition has with itself.",
  advice:
    "A replacement for nmi that does not reward many small clusters. On a few dozen nodes the " +
    "table costs nearly all the information, so prefer ami there.",
  range: [-Infinity, 1],
  better: "higher",
  accepts: "partitions",
  symmetric: false,
  paper: PAPER,
  details: {
    "Degenerate input":
      "One cluster or all singletons on one side scores 0; on both sides it is undefined.",
    "Other tools": PEERS,
  },
  compute(pair) {
    const { mutual, truth, found } = pair.shared(reducedInformation);
    if (truth + found <= 0) return noScore("neither side has any reduced information");
    return (2 * mutual) / (truth + found);
  },
};

/**
 * Normalised reduced mutual information: 2R(T, F) / (R(T, T) + R(F, F)). Null when each side is one
 * cluster or all singletons. Source: Newman, Cantwell and Young (2020); tables counted as by
 * Jerdee, Kirkley and Newman.
 *
 * @throws `PartitaError` if the two have no node in common, or are not partitions of the
 * compared nodes.
 * @example
 * ```ts
 * nrmi([0, 0, 0, 1, 1, 1], [0, 0, 1, 2, 2, 2]); // 0.731
 * ```
 */
export function nrmi(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(nrmiMeasure, truth, found, options);
}

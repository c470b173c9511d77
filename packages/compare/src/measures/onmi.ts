import type { ClusteringInput } from "@partita/core";
import { total } from "../kernels/best-scores.js";
import { coverEntropies, type ClusterEntropies } from "../kernels/cover-entropies.js";
import type { ClusteringPair, ComparisonMeasure } from "../pair.js";
import { scoreWith, type ScoreOptions } from "../score-with.js";

const MCDAID =
  "McDaid, Greene and Hurley (2011), Normalized mutual information to evaluate overlapping " +
  "community finding algorithms";
const DEGENERATE = "Equal covers score 1. Otherwise, a single cluster of all the nodes scores 0.";
const PEERS =
  "It follows the paper: a cluster may be best explained by one that it does not meet. " +
  "OvpNMI can differ when a cluster is large.";

function normalised(pair: ClusteringPair, scale: (a: number, b: number) => number): number {
  const { truth, found, equal } = pair.shared(coverEntropies);
  if (equal) return 1;
  const [ofTruth, ofFound] = [total(truth.own), total(found.own)];
  const mutual = (ofTruth - total(truth.conditional) + (ofFound - total(found.conditional))) / 2;
  return mutual / scale(ofTruth, ofFound);
}

function meanUnexplained({ own, conditional }: ClusterEntropies): number {
  return (
    total(own.map((bits, cluster) => (bits === 0 ? 1 : conditional[cluster] / bits))) / own.length
  );
}

export const onmiMaxMeasure: ComparisonMeasure = {
  id: "onmi-max",
  name: "Overlapping NMI over the larger entropy",
  summary:
    "Takes each cluster as a yes/no variable, explains it by the most telling cluster of the " +
    "other side, and divides the information so shared by the larger entropy.",
  advice:
    "The usual NMI for covers, and the strictest. On partitions it is not the same number as " +
    "nmi-max. It is not corrected for chance; omega is.",
  range: [0, 1],
  better: "higher",
  accepts: "covers",
  acceptsUnequalNodes: true,
  symmetric: true,
  paper: MCDAID,
  details: { "Degenerate input": DEGENERATE, "Other tools": PEERS },
  compute: (pair) => normalised(pair, Math.max),
};

/**
 * Overlapping NMI: the covers' mutual information over the larger of their entropies, each cluster
 * being a yes/no variable. Source: McDaid, Greene and Hurley (2011), Normalized mutual information
 * to evaluate overlapping community finding algorithms.
 *
 * @throws `PartitaError` if the two have no node in common.
 * @example
 * ```ts
 * onmiMax([[1, 2, 3, 4], [4, 5, 6]], [[1, 2, 3], [4, 5, 6]]); // 0.730
 * ```
 */
export function onmiMax(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(onmiMaxMeasure, truth, found, options);
}

export const onmiSumMeasure: ComparisonMeasure = {
  id: "onmi-sum",
  name: "Overlapping NMI over the mean entropy",
  summary: "As onmi-max, but over the mean of the two entropies.",
  advice:
    "Choose it to match PyCABeM's NMI_s. It is milder than onmi-max on a cover with too many " +
    "or too few clusters.",
  range: [0, 1],
  better: "higher",
  accepts: "covers",
  acceptsUnequalNodes: true,
  symmetric: true,
  paper: MCDAID,
  details: { "Degenerate input": DEGENERATE, "Other tools": PEERS },
  compute: (pair) => normalised(pair, (a, b) => (a + b) / 2),
};

/**
 * Overlapping NMI: the covers' mutual information over the mean of their entropies. Source: McDaid,
 * Greene and Hurley (2011), Normalized mutual information to evaluate overlapping community finding
 * algorithms.
 *
 * @throws `PartitaError` if the two have no node in common.
 * @example
 * ```ts
 * onmiSum([[1, 2, 3, 4], [4, 5, 6]], [[1, 2, 3], [4, 5, 6]]); // 0.745
 * ```
 */
export function onmiSum(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(onmiSumMeasure, truth, found, options);
}

export const onmiLfkMeasure: ComparisonMeasure = {
  id: "onmi-lfk",
  name: "Overlapping NMI (LFK)",
  summary:
    "The mean share of a cluster's entropy that its most telling counterpart explains, " +
    "averaged over both sides.",
  advice:
    "Choose it to match papers on LFR benchmarks. Every cluster counts alike, so a crowd of tiny " +
    "ones drags it down, while a cover of just one correct cluster already earns a half.",
  range: [0, 1],
  better: "higher",
  accepts: "covers",
  acceptsUnequalNodes: true,
  symmetric: true,
  paper: "Lancichinetti, Fortunato and Kertész",
  details: {
    "Degenerate input":
      "Equal covers score 1. Otherwise, a cluster of all the nodes counts as wholly " +
      "unexplained.",
    "Other tools": PEERS,
  },
  compute(pair) {
    const { truth, found, equal } = pair.shared(coverEntropies);
    return equal ? 1 : 1 - (meanUnexplained(truth) + meanUnexplained(found)) / 2;
  },
};

/**
 * Overlapping NMI: one less the mean share of a cluster's entropy that the other side leaves
 * unexplained, averaged over both sides. Source: Lancichinetti, Fortunato and Kertész.
 *
 * @throws `PartitaError` if the two have no node in common.
 * @example
 * ```ts
 * onmiLfk([[1, 2, 3, 4], [4, 5, 6]], [[1, 2, 3], [4, 5, 6]]); // 0.740
 * ```
 */
export function onmiLfk(
  truth: ClusteringInput,
  found: ClusteringInput,
  options?: ScoreOptions,
): number | null {
  return scoreWith(onmiLfkMeasure, truth, found, options);
}

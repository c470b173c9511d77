import { PartitaError, type ProgressListener, type Scores } from "@partita/core";
import { collectScores, findMeasure, noScore } from "@partita/core/internal";
import { comparisonMeasures } from "./measure-list.js";
import { obstacle } from "./obstacle.js";
import type { ClusteringPair, ComparisonMeasure } from "./pair.js";

/**
 * Measures by id or as values. A measure that cannot apply is an error, except with `"all"`, where
 * it is null with its reason.
 */
export type MeasureChoice = "all" | readonly (string | ComparisonMeasure)[];

export function resolveMeasures(choice: MeasureChoice): readonly ComparisonMeasure[] {
  if (choice === "all") return comparisonMeasures;
  if (!Array.isArray(choice)) {
    throw new PartitaError('`measures` must be an array or "all".', {
      kind: "usage",
      hint: 'For example, { measures: ["nmi", "ari"] }.',
    });
  }
  const byId = new Map<string, ComparisonMeasure>();
  for (const entry of choice as Exclude<MeasureChoice, "all">) {
    const measure = isMeasure(entry) ? entry : findMeasure(String(entry), comparisonMeasures);
    if ((byId.get(measure.id) ?? measure) !== measure) {
      throw new PartitaError(`Two measures have the id ${measure.id}.`, { kind: "usage" });
    }
    byId.set(measure.id, measure);
  }
  return [...byId.values()];
}

function isMeasure(entry: string | ComparisonMeasure): entry is ComparisonMeasure {
  return typeof (entry as Partial<ComparisonMeasure> | null)?.compute === "function";
}

/** The measures for covers also take unequal node sets. */
export function defaultMeasures(plainPartitions: boolean): readonly ComparisonMeasure[] {
  return resolveMeasures(
    plainPartitions ? ["nmi", "ami", "ari"] : ["onmi-max", "onmi-lfk", "omega", "f1h"],
  );
}

/** Refuses, if it is going to, before any work is done. */
export function scorePair(
  pair: ClusteringPair,
  measures: readonly ComparisonMeasure[],
  { measures: choice, onProgress }: { measures?: MeasureChoice; onProgress?: ProgressListener },
): Scores {
  const refusals = measures.map((measure) => {
    const refusal = obstacle(measure, pair);
    if (refusal && choice !== "all") throw refusal;
    return refusal && noScore(`it${refusal.problem.slice(measure.id.length, -1)}`);
  });
  return collectScores(
    measures.map((measure, i) => [measure.id, refusals[i] ?? measure.compute(pair, onProgress)]),
  );
}

import type { ClusteringInput } from "@partita/core";
import { valueOrNull } from "@partita/core/internal";
import { obstacle, type Runnable } from "./obstacle.js";
import { prepare, type PairOptions } from "./prepare.js";

/** Options of the functions that compute one measure, such as {@link nmi}. */
export interface ScoreOptions extends PairOptions {
  /** Told each warning: ids that look shifted by one, or a score that had to be sampled. */
  onNotice?: (message: string) => void;
}

/** The body of every named function. It knows nothing of the list, so a bundle holds one measure. */
export function scoreWith(
  measure: Runnable,
  truth: ClusteringInput,
  found: ClusteringInput,
  options: ScoreOptions = {},
): number | null {
  const pair = prepare(truth, found, options);
  const refusal = obstacle(measure, pair);
  if (refusal) throw refusal;
  const score = measure.compute(pair, options.onProgress);
  for (const warning of pair.alignment.warnings) options.onNotice?.(warning);
  return valueOrNull(score);
}

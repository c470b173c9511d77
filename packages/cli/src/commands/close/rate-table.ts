import type { ClusterRating, CloseScore, ObjectRating } from "@partita/close";
import {
  leastStableClusters,
  leastStableObjects,
  rateByCluster,
  rateByTime,
  scoreOf,
  type Rating,
} from "@partita/close/internal";
import { PartitaError, type ProgressListener } from "@partita/core";
import { splitSpec, timeTableFrom, withFile } from "@partita/io/internal";
import { readOptions } from "../../shell/inputs.js";
import { timeOptions } from "../track/time-flags.js";
import type { CloseFlags } from "./options.js";

export interface RatedTable extends CloseScore {
  name: string;
  features: readonly string[];
  leastStable?: { clusters: ClusterRating[]; objects: ObjectRating[] };
  /** Kept only where a listing needs it, so that many large tables fit in memory. */
  rating?: Rating;
}

/** `specs` are all the tables of the call: a column that one of them names is no feature. */
export async function rateTable(
  spec: string,
  specs: readonly string[],
  flags: CloseFlags & { onProgress: ProgressListener },
  leastStable: number,
): Promise<RatedTable> {
  const { path, column } = splitSpec(spec);
  const { measure, idColumn, ...options } = flags;
  const ignore = specs
    .map(splitSpec)
    .flatMap((other) => (other.path === path && other.column) || []);
  const table = await withFile(path, (file) =>
    timeTableFrom(file, {
      ...readOptions(spec, options),
      onProgress: flags.onProgress,
      ...timeOptions(flags),
      idColumn,
      column,
      ignore: column === undefined ? [] : ignore,
      features: measure === "none" || measure === "exploit" ? [] : flags.features,
    }),
  );
  let rating: Rating;
  try {
    rating =
      measure === "exploit"
        ? rateByTime(table, measure, options)
        : rateByCluster(table, measure, options);
  } catch (error) {
    if (!(error instanceof PartitaError) || error.file !== undefined) throw error;
    throw new PartitaError(error.problem, { kind: error.kind, hint: error.hint, file: table.file });
  }
  return {
    name: spec,
    ...scoreOf(rating, options),
    features: table.featureNames,
    ...(leastStable > 0 && {
      leastStable: {
        clusters: leastStableClusters(rating, leastStable),
        objects: leastStableObjects(rating, leastStable),
      },
    }),
    ...((flags.verbose || flags.perObject || flags.perRow || flags.report) && { rating }),
  };
}

import { clusterRatings, objectSeries } from "@partita/close/internal";
import { timeName } from "@partita/core/internal";
import { closeReport, type RatedClustering } from "@partita/report";
import type { CloseFlags } from "./options.js";
import type { RatedTable } from "./rate-table.js";

export function reportPage(
  results: readonly RatedTable[],
  flags: CloseFlags,
  notes: string[],
): string {
  const rated = results.flatMap(({ rating, ...result }): RatedClustering[] => {
    if (!rating) return [];
    const clusters = clusterRatings(rating).map((c) => ({ ...c, time: timeName(c.time) }));
    const times = rating.panel.times.map(timeName);
    return [{ ...result, times, clusters, objects: objectSeries(rating) }];
  });
  const hasFeatures =
    flags.measure === "exploit" || results.some(({ features }) => features.length > 0);
  return closeReport({ results: rated, measure: hasFeatures ? flags.measure : "none", notes });
}

import { Clustering } from "@partita/core";
import { communityId } from "@partita/core/internal";
import { trackReport } from "@partita/report";
import { hasTellingLabels, type Followed } from "./follow.js";

export function reportPage(followed: Followed): string {
  const { series, trend, trendMeasure, warnings } = followed;
  const labelled = hasTellingLabels(series);
  return trackReport({
    snapshots: series.snapshots.map((snapshot) => ({
      time: snapshot.name,
      clustering: labelled
        ? series.clustering(snapshot)
        : new Clustering(series.idsOf(snapshot.nodes), snapshot.membership),
      ids: Array.from(snapshot.positions, (_, community) => communityId(snapshot, community)),
    })),
    events: Object.fromEntries(
      Array.from(followed.communities(), ({ id, events }) => [id, events]),
    ),
    trend,
    trendMeasure,
    notes: warnings,
  });
}

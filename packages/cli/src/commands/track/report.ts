import { communityId } from "@partita/core/internal";
import { trackReport } from "@partita/report";
import type { Followed } from "./follow.js";

export function reportPage(followed: Followed): string {
  const { series, trend, trendMeasure, warnings } = followed;
  return trackReport({
    snapshots: series.snapshots.map((snapshot) => ({
      time: snapshot.name,
      clustering: series.clustering(snapshot),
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

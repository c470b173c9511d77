import { compare, comparisonMeasures, type ComparisonMeasure } from "@partita/compare";
import { PartitaError } from "@partita/core";
import { findMeasure, quote, type Match, type Series } from "@partita/core/internal";
import { eventsOf, matchesOf, stepsOf, tracksOf, trendOf } from "@partita/temporal/internal";
import type { EventRecord, Tracks } from "@partita/temporal/internal";
import { showProgress } from "../../shell/messages.js";
import type { TrackFlags } from "./options.js";

/** Everything found about a series. What is as long as its communities is made anew on each call. */
export interface Followed {
  series: Series;
  tracks: Tracks;
  trendMeasure: ComparisonMeasure;
  trend: (number | null)[];
  warnings: string[];
  matches(): Iterable<Match>;
  communities(): Iterable<EventRecord>;
}

export function trendMeasureNamed(id: string): ComparisonMeasure {
  return findMeasure(id, comparisonMeasures);
}

export function follow(series: Series, flags: TrackFlags): Followed {
  const { snapshots } = series;
  const overlapping = snapshots.find(({ membership }) => membership.labels === null);
  const trendMeasure = trendMeasureNamed(flags.trend ?? (overlapping ? "onmi-max" : "nmi"));
  if (overlapping && trendMeasure.accepts === "partitions") {
    const node = series.nodes.idAt(overlapping.nodes[overlapping.membership.firstOverlap()]);
    throw new PartitaError(
      `${trendMeasure.id} needs partitions, but node ${quote(node)} is in several communities at time ${overlapping.name}.`,
      { hint: "Use a measure for covers, such as --trend onmi-max or --trend omega." },
    );
  }
  const warnings = [...series.warnings];

  const comparisons = trendOf(
    series,
    (earlier, later) => compare(earlier, later, { measures: [trendMeasure] }),
    showProgress,
  );
  const trend = comparisons.map((comparison, t) => {
    const pair = `${snapshots[t].name} and ${snapshots[t + 1].name}`;
    if (!comparison) warnings.push(`${pair} share no node.`);
    const reasons = Object.values(comparison?.undefined ?? {}).map(
      (why) => `no ${trendMeasure.id}: ${why}.`,
    );
    for (const note of [...reasons, ...(comparison?.warnings ?? [])])
      warnings.push(`${pair}: ${note}`);
    return comparison?.scores[trendMeasure.id] ?? null;
  });

  const steps = stepsOf(series, showProgress);
  const stored = flags.similarity || flags.twoSided ? null : series.matching;
  if (stored)
    warnings.push("The matches are those stored in the file; --similarity computes them anew.");
  return {
    series,
    tracks: tracksOf(series, steps, flags.threshold),
    trendMeasure,
    trend,
    warnings,
    matches: () => stored ?? matchesOf(series, steps, flags.similarity ?? "jaccard", flags),
    communities: () => eventsOf(series, steps, flags.events, flags.threshold),
  };
}

/** A community's own figures. The label is left out where the clustering had none. */
export function describeCommunity({ series, tracks }: Followed, { place, community }: EventRecord) {
  const snapshot = series.snapshots[place];
  return {
    label: snapshot.labels ? series.labelOf(snapshot, community) : undefined,
    size: snapshot.membership.sizes[community],
    track: tracks.ids[place][community],
  };
}

/** Whether some community's label says more than its position does. */
export function hasTellingLabels({ snapshots, labels: ids }: Series): boolean {
  return snapshots.some(({ labels }) => labels?.some((label, i) => ids.integerAt(label) !== i));
}

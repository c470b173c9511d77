import type { ClusterRating, ObjectRating, RowRating, TimeRating } from "@partita/close";
import {
  clusterRatings,
  objectRatings,
  rowRatings,
  timeRatings,
  type Rating,
} from "@partita/close/internal";
import { timeName } from "@partita/core/internal";
import type { Printable } from "../../shell/output.js";
import type { Cell, Table } from "../../shell/tables.js";
import type { CloseFlags } from "./options.js";
import type { RatedTable } from "./rate-table.js";

/** Scores this close differ only by the order of a sum. */
const TIE = 1e-12;

interface Listing<Item> {
  header: readonly string[];
  cells(item: Item): Cell[];
}

const TIMES: Listing<TimeRating> = {
  header: ["time", "objects", "noise", "clusters", "rated", "stability", "quality"],
  cells: (t) => [
    timeName(t.time),
    ...[t.objects, t.noise, t.clusters, t.ratedClusters].map((count) => ({ count })),
    t.stability,
    t.quality,
  ],
};
const CLUSTERS: Listing<ClusterRating> = {
  header: ["time", "cluster", "size", "stability", "quality"],
  cells: (c) => [timeName(c.time), c.cluster, { count: c.size }, c.stability, c.quality],
};
const CLUSTERS_IN_FULL: Listing<ClusterRating> = {
  header: [...CLUSTERS.header, "object rating", "earlier clusters", "earlier times"],
  cells: (c) => [
    ...CLUSTERS.cells(c),
    c.meanObjectRating,
    { count: c.earlierClusters },
    { count: c.earlierTimes },
  ],
};
const OBJECTS: Listing<ObjectRating> = {
  header: ["object", "rating", "times rated", "times noise"],
  cells: (o) => [o.object, o.rating, { count: o.ratedTimes }, { count: o.noiseTimes }],
};
const ROWS: Listing<RowRating> = {
  header: ["object", "time", "cluster", "rating"],
  cells: (row) => [row.object, timeName(row.time), row.cluster ?? "", row.rating],
};

export function present(results: readonly RatedTable[], flags: CloseFlags): Printable {
  const rankOf = ({ score }: RatedTable) =>
    1 + results.filter((other) => other.score > score + TIE).length;
  const ranked = results.toSorted((a, b) => rankOf(a) - rankOf(b));
  return {
    json: () => ({
      measure: flags.measure,
      best: ranked[0].name,
      results: results.map((result) => {
        const { rating, ...plain } = result;
        return {
          ...plain,
          rank: rankOf(result),
          times: flags.verbose && rating && timeRatings(rating),
          clusters: flags.verbose && rating && clusterRatings(rating),
          objects: flags.perObject && rating && objectRatings(rating),
          rows: flags.perRow && rating && rowRatings(rating),
        };
      }),
    }),
    tables: (forPeople) => [
      ranking(ranked, (result) => results.length > 1 && rankOf(result) === 1, flags, forPeople),
      ...leastStable(ranked, flags),
      ...listings(ranked, flags),
    ],
  };
}

function ranking(
  ranked: readonly RatedTable[],
  isBest: (result: RatedTable) => boolean,
  flags: CloseFlags,
  forPeople: boolean,
): Table {
  const penalty = flags.exploitationTerm ? ["exploitation"] : [];
  return {
    title: `CLOSE: ${qualityUsed(ranked, flags)}`,
    header: [
      "table",
      "score",
      "stability",
      "quality",
      forPeople ? "pre-factor" : "preFactor",
      ...penalty,
      "objects",
      "times",
      "clusters",
    ],
    rows: ranked.map((result) => [
      result.name,
      isBest(result) ? { best: result.score } : result.score,
      result.stability,
      result.quality,
      result.preFactor,
      ...penalty.map(() => result.exploitation),
      ...[result.counts.objects, result.counts.times, result.counts.clusters].map((count) => ({
        count,
      })),
    ]),
  };
}

function qualityUsed([{ features }]: readonly RatedTable[], { measure }: CloseFlags): string {
  if (measure === "exploit") return "quality is the share of objects that are not noise";
  if (features.length === 0) return "stability alone, with no features";
  const names = features.length > 5 ? `${features.length} features` : features.join(", ");
  return `quality is the ${measure} of ${names} (lower is better)`;
}

/** One table for all the results, with a column that tells them apart if there are several. */
function listed<Item>(
  title: string,
  results: readonly RatedTable[],
  { header, cells }: Listing<Item>,
  itemsOf: (result: RatedTable) => Iterable<Item> | undefined,
): Table {
  const several = results.length > 1;
  function* rows() {
    for (const result of results) {
      for (const item of itemsOf(result) ?? [])
        yield several ? [result.name, ...cells(item)] : cells(item);
    }
  }
  return { title, header: several ? ["table", ...header] : header, rows: rows() };
}

function leastStable(ranked: readonly RatedTable[], flags: CloseFlags): Table[] {
  const shown = flags.leastStable === undefined ? ranked.slice(0, 1) : ranked;
  const where = shown.length < ranked.length ? ` in ${shown[0].name}` : "";
  const has = (kind: "clusters" | "objects") =>
    shown.some((result) => result.leastStable?.[kind].length);
  return [
    has("clusters") &&
      listed(`Least stable clusters${where}`, shown, CLUSTERS, (r) => r.leastStable?.clusters),
    has("objects") &&
      listed(`Least stable objects${where}`, shown, OBJECTS, (r) => r.leastStable?.objects),
  ].filter((table) => table !== false);
}

function listings(
  ranked: readonly RatedTable[],
  { verbose, perObject, perRow }: CloseFlags,
): Table[] {
  const all = <Item>(
    title: string,
    listing: Listing<Item>,
    list: (rating: Rating) => Iterable<Item>,
  ) => listed(title, ranked, listing, ({ rating }) => rating && list(rating));
  return [
    ...(verbose
      ? [all("By time", TIMES, timeRatings), all("By cluster", CLUSTERS_IN_FULL, clusterRatings)]
      : []),
    ...(perObject ? [all("By object", OBJECTS, objectRatings)] : []),
    ...(perRow ? [all("By row", ROWS, rowRatings)] : []),
  ];
}

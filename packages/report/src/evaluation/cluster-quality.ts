import { formatCount, plural, sequence } from "@partita/core/internal";
import { barChart } from "../chart/bars.js";
import { lineChart, type Point } from "../chart/lines.js";
import type { Look } from "../chart/theme.js";
import { figures, type Figure } from "../page/figure.js";
import { prose, type Content } from "../page/markup.js";
import { axisTitle, hasDirection, nameOf, spanOf } from "../page/measures.js";
import { grouped, Least, mean, spread } from "../page/numbers.js";
import { note, section } from "../page/page.js";

import { isNumber, listed, own, score, shorten } from "../page/words.js";
import type { ReportMeasure } from "../types.js";
import type { PerClusterScores } from "./input.js";

interface Rated {
  name: string;
  look: Look;
  perCluster: PerClusterScores;
}

const MOST_MEASURES = 5;
const MOST_DOTS = 300;
const MOST_LISTED = 10;

export function clusterQualitySection(
  results: readonly Rated[],
  known: readonly ReportMeasure[],
): Content {
  const ids = new Set(results.flatMap(({ perCluster }) => Object.keys(perCluster.values)));
  const all = [...ids]
    .filter(
      (id) =>
        id !== "size" &&
        results.some(({ perCluster }) => defined(perCluster, id).clusters.length > 0),
    )
    .map((id) => known.find((measure) => measure.id === id) ?? { id })
    .sort((a, b) => Number(hasDirection(b)) - Number(hasDirection(a)));
  const measures = all.slice(0, MOST_MEASURES);
  if (measures.length === 0) return null;
  const binned = results.some(({ perCluster }) => perCluster.sizes.length > MOST_DOTS);
  const charts = measures.map((measure, i): Figure => {
    const series = results.map(({ name, look, perCluster }) => ({
      name,
      ...look,
      points: (binned ? bySize : oneByOne)(perCluster, measure.id),
    }));
    const values = series.flatMap(({ points }) => points.map(({ y }) => y));
    return {
      id: `cluster-quality-${i + 1}`,
      title: `${nameOf(measure)} against size`,
      drawing: lineChart(series, {
        x: { title: "Nodes in the cluster", kind: "count", log: "auto" },
        y: { title: axisTitle(measure), include: spanOf(values, measure) },

        join: binned ? "line" : "none",
        nameSingle: true,
      }),
      caption:
        i === 0 &&
        (binned
          ? "Clusters of similar size are pooled: a dot is their median, and the band holds the middle 80%."
          : "A dot is a cluster."),
    };
  });
  const undrawn = all.slice(MOST_MEASURES).map(({ id }) => shorten(id));
  return section(
    "Quality of each cluster",
    figures(...charts, weakest(results[0], measures[0])),
    note(undrawn.length > 0 && prose`Not drawn: ${listed(undrawn, 6)}.`),
  );
}

/** The clusters that have a value, and the way to it. */
function defined({ values, sizes }: PerClusterScores, id: string) {
  const column = own(values, id) ?? [];
  const clusters = sequence(sizes.length).filter((cluster) => isNumber(column[cluster]));
  return { clusters, valueOf: (cluster: number) => Number(column[cluster]) };
}

function oneByOne(scores: PerClusterScores, id: string): Point[] {
  const { clusters, valueOf } = defined(scores, id);
  return Array.from(clusters, (cluster) => ({
    x: scores.sizes[cluster],
    y: valueOf(cluster),
    radius: clusters.length > 60 ? 3 : 4.5,
    tip: `${shorten(scores.names[cluster], 30)}: ${score(valueOf(cluster))}`,
  }));
}

function bySize(scores: PerClusterScores, id: string): Point[] {
  const { clusters, valueOf } = defined(scores, id);
  const sizeOf = (cluster: number) => scores.sizes[cluster];
  const bins = grouped(clusters, (cluster) => Math.round(2 * Math.log2(sizeOf(cluster))));
  return [...bins.values()]
    .map((bin) => ({
      x: mean(bin.map(sizeOf)) ?? 0,
      ...spread(bin.map(valueOf), 0.1),
      tip: plural(bin.length, "cluster"),
    }))
    .sort((a, b) => a.x - b.x);
}

function weakest({ name, look, perCluster }: Rated, measure: ReportMeasure): Figure | false {
  const { names, sizes } = perCluster;
  const { clusters: all, valueOf } = defined(perCluster, measure.id);
  const proper = all.filter((cluster) => sizes[cluster] > 1);
  if (!hasDirection(measure) || proper.length === 0) return false;
  const worst = new Least<number>(MOST_LISTED);
  const sign = measure.better === "lower" ? -1 : 1;
  for (const cluster of proper) worst.offer(sign * valueOf(cluster), cluster);
  const bars = worst.items.map((cluster) => ({
    name: `${shorten(names[cluster], 20)} (${formatCount(sizes[cluster])})`,
    value: valueOf(cluster),
    remark: score(valueOf(cluster)),
    colour: look.colour,
  }));
  const include = spanOf(
    bars.map(({ value }) => value),
    measure,
  );
  return {
    id: "weakest-clusters",
    title: `Clusters of ${shorten(name, 40)}, weakest first`,
    drawing: barChart(bars, { title: axisTitle(measure), include }),
    caption: [
      "Sizes are in brackets. ",
      bars.length < proper.length && `${bars.length} of ${formatCount(proper.length)} are drawn. `,
      proper.length < all.length &&
        `Not counted: ${plural(all.length - proper.length, "singleton")}.`,
    ],
  };
}

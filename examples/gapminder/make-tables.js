// Clusters the countries of each year by life expectancy and fertility, and writes k2.csv to k6.csv.
import { kmeans } from "ml-kmeans";
import { readFileSync, writeFileSync } from "node:fs";

const RESTARTS = 20;

const source = new URL("../data/gapminder.json", import.meta.resolve("vega-datasets"));
const records = JSON.parse(readFileSync(source, "utf8"));
const years = [...new Set(records.map(({ year }) => year))];

function scaler(key) {
  const values = records.map((record) => record[key]);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return (record) => (record[key] - low) / (high - low);
}
const scalers = [scaler("life_expect"), scaler("fertility")];

/** The labels of the tightest of several seeded runs. */
function cluster(points, k) {
  const runs = Array.from({ length: RESTARTS }, (_, run) => {
    const { clusters, centroids } = kmeans(points, k, { seed: run + 1 });
    const gaps = points.flatMap((point, i) => point.map((x, j) => x - centroids[clusters[i]][j]));
    return { clusters, spread: Math.hypot(...gaps) };
  });
  return runs.reduce((best, run) => (run.spread < best.spread ? run : best)).clusters;
}

for (let k = 2; k <= 6; k++) {
  const lines = years.flatMap((year) => {
    const rows = records.filter((record) => record.year === year);
    const labels = cluster(
      rows.map((row) => scalers.map((scale) => scale(row))),
      k,
    );
    return rows.map(
      (row, i) => `"${row.country}",${year},${labels[i]},${row.life_expect},${row.fertility}\n`,
    );
  });
  writeFileSync(`k${k}.csv`, `country,year,cluster,life_expectancy,fertility\n${lines.join("")}`);
}

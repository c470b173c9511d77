// CLOSE written straight from its definition, to check the fast code against.
import fc from "fast-check";

export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const mean = (values) => (values.length ? sum(values) / values.length : 0);
export const distance = (p, q) => Math.hypot(...p.map((x, i) => x - q[i]));
const centroid = (points) => points[0].map((_, axis) => mean(points.map((p) => p[axis])));
const sse = (points) => sum(points.map((p) => distance(p, centroid(points)) ** 2));

export const QUALITY = {
  sse,
  mse: (points) => sse(points) / points.length,
  mae: (points) => mean(points.flatMap((p) => p.map((x, i) => Math.abs(x - centroid(points)[i])))),
  max: (points) =>
    Math.max(...points.map((p) => Math.max(...points.map((q) => distance(p, q))))) / Math.SQRT2,
  dbi: (points, minPts = 2) =>
    mean(
      points.map(
        (p) =>
          points.map((q) => distance(p, q)).sort((a, b) => a - b)[
            Math.min(minPts, points.length - 1)
          ],
      ),
    ),
  none: () => 0,
};

export function plainRatings(rows, { jaccard = false, weighting = false } = {}) {
  const times = [...new Set(rows.map((row) => row[1]))].sort((a, b) => a - b);
  const clusters = times.flatMap((time) => {
    const now = rows.filter((row) => row[1] === time && row[2] >= 0);
    const labels = [...new Set(now.map((row) => row[2]))].sort((a, b) => a - b);
    return labels.map((label) => ({ time, label, rows: now.filter((row) => row[2] === label) }));
  });
  const clusterOf = new Map(
    clusters.flatMap((cluster) => cluster.rows.map((row) => [row, cluster])),
  );
  const common = (a, b) => a.rows.filter((x) => b.rows.some((y) => x[0] === y[0])).length;
  const p = (a, b) => common(a, b) / (a.rows.length + (jaccard ? b.rows.length - common(a, b) : 0));
  const ratingOf = (row) => {
    const past = rows.filter((r) => r[0] === row[0] && r[1] < row[1]).sort((a, b) => a[1] - b[1]);
    if (past.length === 0 || row[2] < 0) return null;
    const weights = past.map((_, i) => (weighting ? i + 1 : 1));
    const shares = past.map((r) => (r[2] < 0 ? 0 : p(clusterOf.get(r), clusterOf.get(row))));
    return sum(shares.map((share, i) => share * weights[i])) / sum(weights);
  };
  for (const cluster of clusters) {
    const earlier = clusters.filter((a) => a.time < cluster.time && common(a, cluster) > 0);
    const ratings = cluster.rows.map(ratingOf).filter((rating) => rating !== null);
    const spread = earlier.length / new Set(earlier.map((a) => a.time)).size;
    cluster.stability =
      cluster.time === times[0] ? 1 : earlier.length ? mean(ratings) / spread : null;
  }
  return { times, clusters, ratingOf };
}

export function plainScore(rows, options) {
  const { times, clusters } = plainRatings(rows, options);
  const rated = clusters.filter((cluster) => cluster.stability !== null);
  const objects = (some) => new Set(some.map((row) => row[0])).size;
  const preFactor = rated.length ? 1 - (times.length / rated.length) ** 2 : 0;
  const exploitation = options.exploitationTerm
    ? objects(rows.filter((row) => row[2] >= 0)) / objects(rows)
    : 1;
  const terms =
    options.measure === "exploit"
      ? times.map((time) => {
          const at = (list) => list.filter((cluster) => cluster.time === time);
          const s = sum(at(rated).map((cluster) => cluster.stability)) / at(clusters).length || 0;
          const q = mean(rows.filter((row) => row[1] === time).map((row) => Number(row[2] >= 0)));
          return [s, q, s * q];
        })
      : rated.map(({ stability, rows: members }) => {
          const q = QUALITY[options.measure](
            members.map((row) => row.slice(3)),
            options.minPts,
          );
          return [stability, q, stability * (1 - q)];
        });
  const [stability, quality, product] = [0, 1, 2].map((i) => mean(terms.map((term) => term[i])));
  return { score: preFactor * exploitation * product, stability, quality, preFactor, exploitation };
}

const unit = fc.nat(20).map((n) => n / 20);

/** Rows in any order, with noise and gaps. Half the objects never move, so some clusters last. */
export const tables = fc
  .uniqueArray(fc.tuple(fc.nat(6), fc.nat(6), fc.integer({ min: -1, max: 2 }), unit, unit), {
    selector: ([object, time]) => `${object} ${time}`,
    minLength: 1,
    maxLength: 45,
    size: "max",
  })
  .map((rows) =>
    rows.map(([object, time, label, ...rest]) => [
      object,
      time,
      object < 3 ? 3 + (object >> 1) : label,
      ...rest,
    ]),
  );

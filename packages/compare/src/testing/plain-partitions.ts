// The measures for partitions, straight from their definitions.
import { range, type Cover } from "./inputs.js";
import {
  areEqual,
  finite,
  h,
  harmonic,
  rowMaxima,
  sharedByPairs,
  sizes,
  sum,
  tableOf,
} from "./plain-tools.js";

export type Plain = (truth: Cover, found: Cover) => number | null;

const count = (cover: Cover) => cover.flat().length;
const entropy = (cover: Cover) => sum(sizes(cover).map((size) => h(size / count(cover))));
const information = (x: number, a: number, b: number, n: number) =>
  x > 0 ? (x / n) * Math.log2((n * x) / (a * b)) : 0;
const mi = (t: Cover, f: Cover) =>
  sum(
    tableOf(t, f).flatMap((row, i) =>
      row.map((x, j) => information(x, t[i].length, f[j].length, count(t))),
    ),
  );

/** log₂ C(k + x − 1, k), for a real x. */
const logMultisets = (x: number, k: number) =>
  sum(range(k).map((i) => Math.log2((x + i) / (i + 1))));
const logFactorial = (k: number) => sum(range(k).map((i) => Math.log2(i + 1)));

export function plainExpectedInformation(rows: number[], columns: number[]): number {
  const n = sum(rows);
  const logFactorials = [0];
  for (let k = 1; k <= n; k++) logFactorials[k] = logFactorials[k - 1] + Math.log2(k);
  const logChoose = (m: number, k: number) =>
    logFactorials[m] - logFactorials[k] - logFactorials[m - k];
  let total = 0;
  for (const a of rows) {
    for (const b of columns) {
      for (let x = Math.max(1, a + b - n); x <= Math.min(a, b); x++) {
        const chance = 2 ** (logChoose(a, x) + logChoose(n - a, b - x) - logChoose(n, b));
        total += chance * information(x, a, b, n);
      }
    }
  }
  return total;
}

function reduced(t: Cover, f: Cover): number {
  const n = count(t);
  const [r, c] = t.length <= f.length ? [sizes(t), sizes(f)] : [sizes(f), sizes(t)];
  const m = r.length;
  const s = sum(c.map((size) => (size / n) ** 2));
  const alpha = (1 - 1 / n + (1 - s) / m) / (s - 1 / n);
  const logTables =
    c.length === n
      ? logFactorial(n) - sum(r.map(logFactorial))
      : sum(r.map((size) => logMultisets(alpha, size))) +
        sum(c.map((size) => logMultisets(m, size))) -
        logMultisets(m * alpha, n);
  const cells = sum(tableOf(t, f).flat().map(logFactorial));
  return logFactorial(n) + cells - sum([...r, ...c].map(logFactorial)) - logTables;
}

/** By dynamic programming over the sets of columns used. */
export function plainAssignment(weights: number[][]): number {
  let best = new Array<number>(1 << weights[0].length).fill(0);
  for (const row of weights) {
    best = best.map((skip, used, before) =>
      Math.max(skip, ...row.map((w, j) => ((used >> j) & 1 ? w + before[used ^ (1 << j)] : 0))),
    );
  }
  return best.at(-1)!;
}

const scaled =
  (scale: (a: number, b: number) => number, adjust = false): Plain =>
  (t, f) => {
    if (areEqual(t, f)) return 1;
    const expected = adjust ? plainExpectedInformation(sizes(t), sizes(f)) : 0;
    return finite((mi(t, f) - expected) / (scale(entropy(t), entropy(f)) - expected)) ?? 0;
  };

const ofPairs =
  (formula: (n11: number, n10: number, n01: number, n00: number) => number): Plain =>
  (t, f) => {
    const pairs = sharedByPairs(t, f).map((pair) => pair.join(""));
    const [a, b, c, d] = ["11", "10", "01", "00"].map(
      (kind) => pairs.filter((p) => p === kind).length,
    );
    return finite(formula(a, b, c, d));
  };

const homogeneity = (t: Cover, f: Cover) => (t.length === 1 ? 1 : mi(t, f) / entropy(t));
const covered = (t: Cover, f: Cover) => sum(rowMaxima(tableOf(t, f)));

export const plainPartitionMeasures: Record<string, Plain> = {
  mi,
  nmi: scaled((a, b) => (a + b) / 2),
  "nmi-max": scaled(Math.max),
  "nmi-min": scaled(Math.min),
  "nmi-sqrt": scaled((a, b) => Math.sqrt(a * b)),
  ami: scaled((a, b) => (a + b) / 2, true),
  "ami-max": scaled(Math.max, true),
  homogeneity,
  completeness: (t, f) => homogeneity(f, t),
  "v-measure": (t, f) => harmonic(homogeneity(t, f), homogeneity(f, t)),
  vi: (t, f) => entropy(t) + entropy(f) - 2 * mi(t, f),
  rmi: (t, f) => reduced(t, f) / count(t),
  nrmi: (t, f) => {
    const own = reduced(t, t) + reduced(f, f);
    return own < 1e-9 ? null : (2 * reduced(t, f)) / own;
  },
  rand: ofPairs((a, b, c, d) => (b + c === 0 ? 1 : (a + d) / (a + b + c + d))),
  ari: ofPairs((a, b, c, d) => {
    const expected = ((a + b) * (a + c)) / (a + b + c + d);
    return b + c === 0 ? 1 : (a - expected) / (a + (b + c) / 2 - expected);
  }),
  jaccard: ofPairs((a, b, c) => a / (a + b + c)),
  dice: ofPairs((a, b, c) => (2 * a) / (2 * a + b + c)),
  "fowlkes-mallows": ofPairs((a, b, c) =>
    a === 0 && b + c > 0 ? 0 : a / Math.sqrt((a + b) * (a + c)),
  ),
  "rogers-tanimoto": ofPairs((a, b, c, d) => (a + d) / (a + d + 2 * (b + c))),
  southwood: ofPairs((a, b, c) => a / (b + c)),
  "pair-correlation": ofPairs(
    (a, b, c, d) => (a * d - b * c) / Math.sqrt((a + b) * (a + c) * (d + b) * (d + c)),
  ),
  purity: (t, f) => covered(f, t) / count(t),
  "inverse-purity": (t, f) => covered(t, f) / count(t),
  "split-join": (t, f) => 2 * count(t) - covered(t, f) - covered(f, t),
  accuracy: (t, f) => plainAssignment(tableOf(t, f)) / count(t),
  nca: (t, f) => {
    const recalls = tableOf(t, f).map((row, i) => row.map((x) => x / t[i].length));
    return finite((plainAssignment(recalls) - 1) / (t.length - 1));
  },
};

import type { MeasureInfo } from "@partita/core";

/** Scores that differ by less than this share are tied: the difference is rounding. */
const TIE = 1e-12;

/** The positions of the best scores; none when there is nothing to choose between. */
export function bestOf(
  scores: readonly (number | null)[],
  better: MeasureInfo["better"],
): number[] {
  const defined = scores.filter((score) => score !== null);
  if (better === "neither" || defined.length < 2) return [];
  const best = defined.reduce((a, b) => (better === "higher" ? Math.max(a, b) : Math.min(a, b)));
  const margin = TIE * Math.max(1, Math.abs(best));
  return scores.flatMap((score, i) =>
    score !== null && Math.abs(score - best) <= margin ? [i] : [],
  );
}

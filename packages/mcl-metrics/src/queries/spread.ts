/** The centre and spread of some numbers. All are 0 when there are no numbers. */
export interface Spread {
  /** The arithmetic mean. */
  mean: number;
  /** The middle value, or the mean of the two middle ones. */
  median: number;
  /**
   * The interquartile range as MCL takes it, between the ranks k/4 and 3k/4 − 1 from 0. It is
   * narrower than the textbook one (6 for 1, 3, 9, 27), and 0 for fewer than three numbers.
   */
  iqr: number;
}

/** `at` gives the value at a rank from 0, in ascending order. */
export function spreadOf(count: number, sum: number, at: (rank: number) => number): Spread {
  if (count === 0) return { mean: 0, median: 0, iqr: 0 };
  return {
    mean: sum / count,
    median: (at(count >> 1) + at((count - 1) >> 1)) / 2,
    iqr: count < 3 ? 0 : Math.abs(between(at, (3 * count) / 4 - 1) - between(at, count / 4)),
  };
}

function between(at: (rank: number) => number, place: number): number {
  const rank = Math.floor(place);
  const share = place - rank;
  return share === 0 ? at(rank) : at(rank) * (1 - share) + at(rank + 1) * share;
}

/** The ranks that `spreadOf` asks for. */
export function ranksForSpread(count: number): number[] {
  const ranks: number[] = [];
  spreadOf(count, 0, (rank) => ranks.push(rank));
  return ranks;
}

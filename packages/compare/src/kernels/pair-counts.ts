import type { ClusteringPair } from "../pair.js";

/** Pairs of nodes, by the partitions that put them together. Their products pass 2⁵³. */
export interface PairCounts {
  both: bigint;
  truthOnly: bigint;
  foundOnly: bigint;
  neither: bigint;
}

function pairsWithin(sizes: ArrayLike<number>): bigint {
  // Sizes sum to less than 2³¹, so the small ones' part stays below 2⁵¹, where doubles are exact.
  let small = 0;
  let large = 0n;
  for (let i = 0; i < sizes.length; i++) {
    const size = sizes[i];
    if (size < 1 << 20) small += size * (size - 1);
    else large += BigInt(size) * BigInt(size - 1);
  }
  return (large + BigInt(small)) / 2n;
}

export function pairCounts({ table, nodeCount }: ClusteringPair): PairCounts {
  const both = pairsWithin(table.counts);
  const truthOnly = pairsWithin(table.rowSizes) - both;
  const foundOnly = pairsWithin(table.columnSizes) - both;
  const neither = pairsWithin([nodeCount]) - both - truthOnly - foundOnly;
  return { both, truthOnly, foundOnly, neither };
}

export function adjustedRand(pair: ClusteringPair): number {
  const { both, truthOnly, foundOnly, neither } = pair.shared(pairCounts);
  if (truthOnly + foundOnly === 0n) return 1;
  return (
    Number(2n * (both * neither - truthOnly * foundOnly)) /
    Number((both + truthOnly) * (truthOnly + neither) + (both + foundOnly) * (foundOnly + neither))
  );
}

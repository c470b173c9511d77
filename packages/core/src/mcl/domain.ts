/** The ids of a matrix's rows or columns, ascending. Matrices refer to them by position. */
export interface Domain {
  readonly size: number;
  /** Null when the domain is canonical: 0, 1, ..., size − 1. */
  readonly ids: Int32Array | null;
}

export function canonicalDomain(size: number): Domain {
  return { size, ids: null };
}

/** The domain of distinct, ascending, non-negative ids. */
export function domainOf(ids: Int32Array): Domain {
  const size = ids.length;
  return { size, ids: size === 0 || ids[size - 1] === size - 1 ? null : ids };
}

export function idInDomain({ ids }: Domain, position: number): number {
  return ids ? ids[position] : position;
}

export function sameDomain(a: Domain, b: Domain): boolean {
  const { ids } = b;
  if (a.size !== b.size) return false;
  return a.ids && ids ? a.ids.every((id, i) => id === ids[i]) : a.ids === ids;
}

/** Makes a function from an id to its position in the domain, or −1. */
export function positionFinder({ size, ids }: Domain): (id: number) => number {
  if (!ids) return (id) => (id >= 0 && id < size ? id : -1);
  // Ids fall into about `size` blocks of equal width, which leaves little for the binary search.
  const largest = ids[size - 1];
  const shift = Math.max(0, Math.clz32(size) - Math.clz32(largest));
  const starts = new Int32Array((largest >> shift) + 2);
  for (let i = 0; i < size; i++) starts[(ids[i] >> shift) + 1]++;
  for (let block = 1; block < starts.length; block++) starts[block] += starts[block - 1];
  return (id) =>
    id >= 0 && id <= largest
      ? findSorted(ids, starts[id >> shift], starts[(id >> shift) + 1], id)
      : -1;
}

/** Where `wanted` is in the ascending `items[start..end)`, or −1. */
export function findSorted(items: Int32Array, start: number, end: number, wanted: number): number {
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (items[middle] === wanted) return middle;
    if (items[middle] < wanted) start = middle + 1;
    else end = middle;
  }
  return -1;
}

import { isNumber } from "./words.js";

export function indices(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** The mean of the values that are numbers, or null if none is. */
export function mean(values: readonly (number | null | undefined)[]): number | null {
  const numbers = values.filter(isNumber);
  return numbers.length > 0 ? sum(numbers) / numbers.length : null;
}

/** The least and the greatest of the values that are numbers; infinite if none is. */
export function extent(values: Iterable<number | null | undefined>): [number, number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (const value of values) {
    if (!isNumber(value)) continue;
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }
  return [least, greatest];
}

/** The median, and the values that leave a share `tail` below and above them. */
export function spread(values: readonly number[], tail = 0) {
  const sorted = Float64Array.from(values).sort();
  const quantile = (p: number) => {
    const at = p * (sorted.length - 1);
    const below = sorted[Math.floor(at)];
    return below + (at % 1) * (sorted[Math.ceil(at)] - below);
  };
  return { y: quantile(0.5), low: quantile(tail), high: quantile(1 - tail) };
}

/** Keeps the `most` items of least key that it is offered. Of equal keys the earlier stays. */
export class Least<T> {
  private readonly kept: { key: number; item: T }[] = [];

  constructor(private readonly most: number) {}

  offer(key: number, item: T): void {
    const { kept, most } = this;
    let at = kept.length;
    while (at > 0 && key < kept[at - 1].key) at--;
    if (at >= most) return;
    kept.splice(at, 0, { key, item });
    if (kept.length > most) kept.pop();
  }

  get items(): T[] {
    return this.kept.map(({ item }) => item);
  }
}

/** The positions of the `most` largest positive values, largest first. */
export function largest(values: ArrayLike<number>, most: number): number[] {
  const top = new Least<number>(most);
  for (let i = 0; i < values.length; i++) if (values[i] > 0) top.offer(-values[i], i);
  return top.items;
}

/** For each of `count` positions, its place in `chosen`, or `otherwise`. */
export function placesOf(chosen: readonly number[], count: number, otherwise = -1): Int32Array {
  const places = new Int32Array(count).fill(otherwise);
  chosen.forEach((position, place) => (places[position] = place));
  return places;
}

export function grouped<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** At most `most` items, evenly spaced, the first and the last among them. */
export function thinned<T>(items: readonly T[], most: number): readonly T[] {
  if (items.length <= most) return items;
  return indices(most).map((i) => items[Math.round((i * (items.length - 1)) / (most - 1))]);
}

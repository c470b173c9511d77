import type { Overlaps } from "../pair.js";
import { total } from "./best-scores.js";
import { entropy } from "./entropies.js";

/** The cell where a row and a column meet, which they must. */
export function cellAt({ offsets, columns }: Overlaps, row: number, column: number): number {
  let low = offsets[row];
  for (let length = offsets[row + 1] - low; length > 1;) {
    const half = length >> 1;
    // Moves up by half unless the column there is too high; a branch would be mispredicted.
    low += half & ~((column - columns[low + half]) >> 31);
    length -= half;
  }
  return low;
}

export interface JointScore {
  /** I / max(H, H′). */
  score: number;
  /** The score's derivative by the mass of a cell that has some. */
  slopeAt(row: number, cell: number): number;
}

/** Scores a distribution over the table's cells, given as masses with any positive total. */
export function scoreJoint(table: Overlaps, masses: Float64Array): JointScore {
  const { offsets, columns } = table;
  const ofRows = new Float64Array(table.rowSizes.length);
  const ofColumns = new Float64Array(table.columnSizes.length);
  let isOneToOne = true;
  for (let row = 0; row < ofRows.length; row++) {
    for (let cell = offsets[row]; cell < offsets[row + 1]; cell++) {
      if (masses[cell] === 0) continue;
      if (ofRows[row] > 0 || ofColumns[columns[cell]] > 0) isOneToOne = false;
      ofRows[row] += masses[cell];
      ofColumns[columns[cell]] += masses[cell];
    }
  }
  if (isOneToOne) return { score: 1, slopeAt: () => 0 };
  const isCertain = (margin: Float64Array) => margin.filter((mass) => mass > 0).length === 1;
  if (isCertain(ofRows) || isCertain(ofColumns)) return { score: 0, slopeAt: () => 0 };

  const all = total(ofRows);
  const [truth, found, joint] = [ofRows, ofColumns, masses].map((part) => entropy(part, all));
  const larger = Math.max(truth, found);
  const score = Math.max(0, Math.min(1, (truth + found - joint) / larger));
  const slopeAt = (row: number, cell: number) => {
    const ofRow = Math.log2(all / ofRows[row]);
    const ofColumn = Math.log2(all / ofColumns[columns[cell]]);
    const mutual = ofRow + ofColumn - Math.log2(all / masses[cell]);
    return (mutual - score * (truth >= found ? ofRow : ofColumn)) / (larger * all);
  };
  return { score, slopeAt };
}

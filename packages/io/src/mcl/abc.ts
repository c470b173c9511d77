import {
  canonicalDomain,
  grown,
  offsetsOf,
  plural,
  transposeMatrix,
  type Domain,
  type IdTable,
  type MclMatrix,
} from "@partita/core/internal";
import type { Text } from "../text/text.js";
import { AbcScanner, type EdgeSink } from "./abc-scanner.js";
import { scanUntil } from "./interchange.js";
import { LabelBatches } from "./label-batches.js";
import { labelFinder, spacedLabels, type Tab } from "./tab.js";

/** What MCL passes over in silence. */
function abcNotices({ unknown, incomplete, oddWeights, spaced }: AbcScanner): string[] {
  return [
    unknown > 0 && `dropped ${plural(unknown, "line")} with a label that the tab file lacks.`,
    incomplete > 0 && `skipped ${plural(incomplete, "line")} without two labels.`,
    spaced > 0 && spacedLabels(spaced),
    oddWeights > 0 &&
      `${plural(oddWeights, "weight is", "weights are")} not a plain number, so read as the ` +
        "number at the start, or else as 1.",
  ].filter((notice) => notice !== false);
}

/** Sends the edges of a label-pair file to `sink`. Without `tab`, labels are numbered as they come. */
export async function scanAbc(text: Text, sink: EdgeSink, tab?: Tab): Promise<Tab> {
  const labels = new LabelBatches(tab && labelFinder(tab));
  const scanner = new AbcScanner(labels, sink);
  await scanUntil(text, (bytes) => {
    scanner.scan(bytes);
    return true;
  });
  for (const notice of abcNotices(scanner)) text.notice(notice);
  if (tab) return tab;
  let table: IdTable | undefined;
  return {
    domain: canonicalDomain(labels.size),
    labelIndices: null,
    // Much output needs no labels.
    get labels() {
      return (table ??= labels.toIdTable());
    },
  };
}

/** Keeps edges, to make the graph in which each runs both ways and repeats keep their maximum. */
export class MirroredEdges implements EdgeSink {
  private count = 0;
  private ends = new Int32Array(32);
  private weights = new Float32Array(16);

  add(source: number, target: number, weight: number): void {
    if (this.count === this.weights.length) {
      this.ends = grown(this.ends);
      this.weights = grown(this.weights);
    }
    this.ends[2 * this.count] = source;
    this.ends[2 * this.count + 1] = target;
    this.weights[this.count++] = weight;
  }

  /** Uses up the edges. */
  toMatrix(domain: Domain): MclMatrix {
    // The matrix is symmetric, so transposing it only sorts its columns.
    const { offsets, rows, values } = transposeMatrix(this.unsorted(domain));
    let kept = 0;
    for (let node = 0, i = 0; node < domain.size; node++) {
      for (const start = kept, end = offsets[node + 1]; i < end; i++) {
        const isRepeat = kept > start && rows[kept - 1] === rows[i];
        if (isRepeat) values[kept - 1] = Math.max(values[kept - 1], values[i]);
        else {
          rows[kept] = rows[i];
          values[kept++] = values[i];
        }
      }
      offsets[node + 1] = kept;
    }
    const entries = { rows: rows.subarray(0, kept), values: values.subarray(0, kept) };
    return { rowDomain: domain, columnDomain: domain, offsets, ...entries };
  }

  private unsorted(domain: Domain): MclMatrix {
    const ends = this.ends.subarray(0, 2 * this.count);
    const offsets = offsetsOf(ends, domain.size);
    const next = offsets.slice();
    const rows = new Int32Array(ends.length);
    const values = new Float32Array(ends.length);
    for (let i = 0; i < ends.length; i++) {
      const at = next[ends[i]]++;
      rows[at] = ends[i ^ 1];
      values[at] = this.weights[i >> 1];
    }
    this.count = 0;
    this.ends = new Int32Array(32);
    this.weights = new Float32Array(16);
    return { rowDomain: domain, columnDomain: domain, offsets, rows, values };
  }
}

import type { MclMatrix } from "@partita/core/internal";
import { assemble, ColumnScanner, HeaderScanner, ListedColumns } from "@partita/io/internal";
import { notice, showProgress } from "../../shell/messages.js";
import { FileWindow, withLargeFile, type SliceSizes } from "./file-window.js";
import { advance, sharedFloats, sharedInts, type Task, type Team } from "./team.js";

const DOLLAR = 36;
/** Places in the shared state, after the counter that says whose turn it is. */
const [COLUMNS, ENTRIES, UNTIDY, CLOSED] = [1, 2, 3, 4];
/** Room for the entries, as a multiple of what the first slice suggests. Unused room is free. */
const HEADROOM = 2;

interface Slicing extends Pick<ListedColumns, "ids" | "ends" | "rows" | "values"> {
  descriptor: number;
  size: number;
  sliceBytes: number;
  bodyStart: number;
  state: Int32Array;
}

/** Each slice is parsed on its own, and then waits its turn to learn where its entries go. */
export const sliceReader: Task<Slicing> = {
  name: "matrix slices",
  prepare({ descriptor, size, sliceBytes, bodyStart, state, ...all }, waitFor) {
    const window = new FileWindow(descriptor, size);
    const listed = new ListedColumns();
    return (slice) => {
      listed.columnCount = listed.entryCount = 0;
      const scanner = new ColumnScanner(listed);
      scanner.scan(window.slice(bodyStart, slice, sliceBytes, DOLLAR), 0);
      if (scanner.inColumn) throw new Error("The slice does not end between columns.");

      waitFor(state, slice);
      if (state[CLOSED]) return advance(state);
      const { columnCount, entryCount } = listed;
      const [firstColumn, firstEntry] = [state[COLUMNS], state[ENTRIES]];
      state[COLUMNS] += columnCount;
      state[ENTRIES] += entryCount;
      state[UNTIDY] |= Number(!listed.tidy);
      state[CLOSED] = Number(scanner.closed);
      advance(state);

      // These throw if the room has run out.
      all.ids.set(listed.ids.subarray(0, columnCount), firstColumn);
      all.rows.set(listed.rows.subarray(0, entryCount), firstEntry);
      all.values.set(listed.values.subarray(0, entryCount), firstEntry);
      for (let i = 0; i < columnCount; i++) all.ends[firstColumn + i] = firstEntry + listed.ends[i];
    };
  },
};

/**
 * Reads a large interchange file on several threads, into shared memory. Returns undefined for any
 * other file, and for a faulty or unusual one: the streaming reader then has the last word.
 */
export function readMatrixInSlices(path: string, team: Team, sizes?: SliceSizes) {
  return withLargeFile(path, team, sizes, (descriptor, size, sliceBytes): MclMatrix | undefined => {
    const window = new FileWindow(descriptor, size);
    const header = new HeaderScanner(size);
    let bodyStart = 0;
    let sample: Uint8Array = new Uint8Array(0);
    for (let slice = 0; header.stage !== "done"; slice++) {
      const bytes = window.slice(0, slice, sliceBytes);
      const used = header.scan(bytes, 0);
      if (header.stage === "preamble" || slice * sliceBytes > size) return undefined;
      bodyStart += used;
      sample = bytes.subarray(used, used + (1 << 14));
    }
    const gaps = sample.reduce((count, byte) => count + Number(byte <= 32), 1);
    const entriesPerByte = Math.min(0.5, (HEADROOM * gaps) / sample.length);
    const room = Math.min(Math.ceil(size * entriesPerByte), 2 ** 30);
    const all = {
      ids: sharedInts(header.columns),
      ends: sharedInts(header.columns),
      rows: sharedInts(room),
      values: sharedFloats(room),
    };
    const state = sharedInts(5);
    const slices = Math.ceil((size - bodyStart) / sliceBytes);
    const input = { descriptor, size, sliceBytes, bodyStart, state, ...all };
    const progress = (slice: number) => showProgress(`Reading ${path}`, slice, slices);
    if (!team.run(sliceReader, input, slices, progress) || !state[CLOSED]) return undefined;
    const counts = {
      columnCount: state[COLUMNS],
      entryCount: state[ENTRIES],
      tidy: !state[UNTIDY],
    };
    const listed = Object.assign(new ListedColumns(), all, counts);
    return assemble(listed, header.shape, (message) => notice(`${path}: ${message}`));
  });
}

import { SPACE } from "../text/ascii.js";
import { KERNELS_BASE64 } from "./kernels-binary.js";

/** Small enough to stay in the cache between the copy and the scan. */
const SLICE_BYTES = 1 << 16;
/** An integer that starts in a slice may need this much of what follows it. */
const LOOK_AHEAD = 16;
const OUTPUT_OFFSET = 1 << 17;

interface Kernels {
  memory: { buffer: ArrayBuffer };
  stop: { value: number };
  lineStart: { value: number };
  lineCount: { value: number };
  plainLines(end: number): number;
  integers(at: number, end: number, separator: number, width: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernels };
};

/** Takes integers, of which the last of each line is given as its complement. */
export interface IntegerSink {
  /** `wholeLines` counts those up to the end of the last line that ends among them. */
  take(integers: Int32Array, wholeLines: number): void;
  /** Forgets what came after the last line end, since that line turned out to hold something else. */
  dropLine?(): void;
}

/** Runs the WebAssembly kernels over text, a slice at a time. */
class Scanner {
  private readonly input: Uint8Array;
  private readonly output: Int32Array;
  /** What `input` holds, so that a run of odd lines does not copy it again for each. */
  private loaded?: { bytes: WeakRef<Uint8Array>; start: number };

  constructor(private readonly kernels: Kernels) {
    this.input = new Uint8Array(kernels.memory.buffer, 0, OUTPUT_OFFSET);
    this.output = new Int32Array(kernels.memory.buffer, OUTPUT_OFFSET);
  }

  /** The number of lines in `bytes`, or −1 if it holds a NUL, a CR or anything beyond ASCII. */
  countPlainLines(bytes: Uint8Array): number {
    this.loaded = undefined;
    let lines = 0;
    for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
      const count = this.kernels.plainLines(this.copy(bytes, start, SLICE_BYTES));
      if (count < 0) return -1;
      lines += count;
    }
    return lines;
  }

  /**
   * Gives `sink` the lines of small integers that start at `at`, each of `width` integers unless
   * that is 0. Returns the start of the first other line. `bytes` must end in a line feed.
   */
  integerLines(
    bytes: Uint8Array,
    at: number,
    separator: number,
    width: number,
    sink: IntegerSink,
  ): number {
    const { kernels } = this;
    let lineStart = at;
    while (at < bytes.length) {
      const start = this.load(bytes, at);
      const end = Math.min(SLICE_BYTES, bytes.length - start);
      const count = kernels.integers(at - start, end, separator, width);
      const wholeLines = kernels.lineCount.value;
      const faulty = kernels.stop.value < end;
      if (wholeLines > 0) lineStart = start + kernels.lineStart.value;
      // Widths are counted within a slice, so there an unfinished line is read again from its start.
      sink.take(this.output.subarray(0, width > 0 ? wholeLines : count), wholeLines);
      if (faulty || (width > 0 && wholeLines === 0 && at === start)) break;
      at = width > 0 ? lineStart : start + kernels.stop.value;
      this.loaded = undefined;
    }
    sink.dropLine?.();
    return lineStart;
  }

  /** Makes `input` hold the text at `at`, and returns where in `bytes` it starts. */
  private load(bytes: Uint8Array, at: number): number {
    const { loaded } = this;
    if (loaded?.bytes.deref() === bytes && (at - loaded.start) >>> 0 < SLICE_BYTES)
      return loaded.start;
    this.copy(bytes, at, SLICE_BYTES + LOOK_AHEAD);
    this.loaded = { bytes: new WeakRef(bytes), start: at };
    return at;
  }

  private copy(bytes: Uint8Array, start: number, most: number): number {
    const slice = bytes.subarray(start, start + most);
    this.input.set(slice);
    this.input.fill(SPACE, slice.length, slice.length + LOOK_AHEAD);
    return slice.length;
  }
}

let instance: Scanner | null | undefined;

/** Null where WebAssembly is switched off; the general readers then do all the work. */
export function scanner(): Scanner | null {
  if (instance !== undefined) return instance;
  try {
    const binary = Uint8Array.from(atob(KERNELS_BASE64), (character) => character.charCodeAt(0));
    instance = new Scanner(new WebAssembly.Instance(new WebAssembly.Module(binary)).exports);
  } catch {
    instance = null;
  }
  return instance;
}

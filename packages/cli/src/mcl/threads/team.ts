import { availableParallelism } from "node:os";
import type { Worker } from "node:worker_threads";
import { startMclWorker } from "../../mcl-threads.js";
import { notice } from "../../shell/messages.js";

const DEFAULT_THREADS = 4;
const MOST_THREADS = 32;
const [NEXT, DONE, FAILED] = [0, 1, 2];
const RECHECK_MS = 20;

/** Work in numbered pieces that any thread may take. Its results go to shared memory. */
export interface Task<Input> {
  readonly name: string;
  /** Called once on each thread. The function returned does one piece, or throws. */
  prepare(
    input: Input,
    waitFor: (counter: Int32Array, value: number) => void,
  ): (piece: number) => void;
}

export interface Job<Input> {
  readonly name: string;
  readonly input: Input;
  readonly pieces: number;
  readonly control: Int32Array;
}

export function sharedInts(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * length));
}

export function sharedFloats(length: number): Float32Array {
  return new Float32Array(new SharedArrayBuffer(4 * length));
}

/** Adds 1 to a counter, and wakes the threads that wait for it. */
export function advance(counter: Int32Array): void {
  Atomics.add(counter, 0, 1);
  Atomics.notify(counter, 0);
}

/** Waits until a counter reaches `value`. Returns false if the job fails first. */
function reaches(counter: Int32Array, value: number, control: Int32Array): boolean {
  for (let seen; !Atomics.load(control, FAILED); Atomics.wait(counter, 0, seen, RECHECK_MS)) {
    if ((seen = Atomics.load(counter, 0)) >= value) return true;
  }
  return false;
}

/** Does pieces on this thread until none is left or one has failed. */
export function takePieces<Input>(
  task: Task<Input>,
  { input, pieces, control }: Job<Input>,
  onPiece?: (piece: number) => void,
): void {
  try {
    const work = task.prepare(input, (counter, value) => {
      if (!reaches(counter, value, control)) throw new Error("Another thread failed.");
    });
    while (!Atomics.load(control, FAILED)) {
      const piece = Atomics.add(control, NEXT, 1);
      if (piece >= pieces) return;
      onPiece?.(piece);
      work(piece);
      advance(control.subarray(DONE));
    }
  } catch {
    // The caller does the work again on one thread, which can say what is wrong and where.
    Atomics.store(control, FAILED, 1);
  }
}

/** This thread and its workers. They start when first needed, and nothing waits for them to. */
export class Team {
  readonly size: number;
  private workers?: Worker[];

  /** `threads` is the value of `-t`. Without it, the machine's cores are used, up to four. */
  constructor(threads = Math.min(availableParallelism(), DEFAULT_THREADS)) {
    this.size = Math.max(1, Math.min(threads, MOST_THREADS));
  }

  start(): Worker[] {
    return (this.workers ??= Array.from({ length: this.size - 1 }, () => {
      const worker = startMclWorker();
      worker.on("error", (error) => notice(`warning: a thread did not start: ${error.message}`));
      worker.unref();
      return worker;
    }));
  }

  /** Returns whether every piece was done. */
  run<Input>(task: Task<Input>, input: Input, pieces: number, onPiece?: (piece: number) => void) {
    const job: Job<Input> = { name: task.name, input, pieces, control: sharedInts(3) };
    for (const worker of this.start()) worker.postMessage(job);
    takePieces(task, job, onPiece);
    return reaches(job.control.subarray(DONE), pieces, job.control);
  }
}

import { plural } from "@partita/core/internal";
import { formatMemory } from "../config/quantities.js";
import { corePins } from "../process/cores.js";
import { hasProc } from "../process/process-table.js";
import type { SupervisedProcess } from "../process/supervised-process.js";
import { Supervisor } from "../process/supervisor.js";
import { attempt } from "./attempt.js";
import type { Executor, Job, JobEvents } from "./job.js";

export interface PoolOptions {
  workers: number;
  /** Bytes that all running jobs may take together. */
  memory: number;
  pinCores: boolean;
  /** What the marks of the jobs' processes start with. */
  markPrefix: string;
  onNotice(message: string): void;
}

interface Slot {
  job: Job;
  controller: AbortController;
  pin?: string[];
  process?: SupervisedProcess;
  done?: Promise<void>;
}

/** Does jobs on this machine, several at once. */
export class LocalPool implements Executor {
  private readonly slots = new Set<Slot>();
  private readonly freePins: string[][];
  private readonly mostWorkers: number;
  private workers = 0;
  private wasShort = false;
  private supervisor: Supervisor | undefined;

  constructor(private readonly options: PoolOptions) {
    this.freePins = options.pinCores ? corePins() : [];
    this.mostWorkers = Math.min(options.workers, this.freePins.length || Infinity);
    if (options.pinCores && this.freePins.length === 0) {
      options.onNotice("Jobs are not pinned to cores: that needs Linux and taskset.");
    } else if (this.mostWorkers < options.workers) {
      options.onNotice(`Running ${plural(this.mostWorkers, "job")} at once, one a physical core.`);
    }
  }

  async run(jobs: readonly Job[], events: JobEvents, signal: AbortSignal): Promise<void> {
    const waiting = jobs.toReversed();
    const stopAll = () => this.slots.forEach(({ controller }) => controller.abort());
    const pending = () => [...this.slots].map(({ done }) => done);
    this.workers = this.mostWorkers;
    signal.addEventListener("abort", stopAll);
    try {
      while (!signal.aborted && waiting.length + this.slots.size > 0) {
        const job = this.slots.size < this.workers ? waiting.pop() : undefined;
        if (!job) await Promise.race(pending());
        else if (!events.skipIfFutile(job)) this.start(job, events, () => waiting.push(job));
      }
    } finally {
      signal.removeEventListener("abort", stopAll);
      stopAll();
      await Promise.allSettled(pending());
      this.slots.clear();
    }
  }

  async close(): Promise<void> {
    this.supervisor?.close();
  }

  private start(job: Job, events: JobEvents, requeue: () => void): void {
    const slot: Slot = { job, controller: new AbortController(), pin: this.freePins.pop() };
    this.slots.add(slot);
    events.started(job, () => slot.process?.memory ?? 0);
    slot.done = attempt(job, (this.supervisor ??= this.newSupervisor()), {
      signal: slot.controller.signal,
      prefix: slot.pin,
      onStart: (process) => (slot.process = process),
    }).then((outcome) => {
      if (outcome) events.finished(job, outcome);
      else {
        requeue();
        events.requeued(job);
      }
      // Only now, so that a failure above stays in the pool for the loop to meet.
      this.slots.delete(slot);
      if (slot.pin) this.freePins.push(slot.pin);
    });
    slot.done.catch(() => undefined);
  }

  private newSupervisor(): Supervisor {
    const { markPrefix: prefix, onNotice } = this.options;
    const supervisor = new Supervisor({ prefix, onSample: () => this.relieveMemory() });
    if (!supervisor.gnuTime) {
      onNotice(
        `GNU time is not installed, so CPU time and memory are sampled ${hasProc() ? 10 : 2} times ` +
          "a second: they can be too low, and are unknown for shorter jobs.",
      );
    }
    return supervisor;
  }

  /** When the jobs together take too much, puts the heaviest back and runs fewer at once. */
  private relieveMemory(): void {
    const { memory, onNotice } = this.options;
    const running = [...this.slots].filter(({ controller }) => !controller.signal.aborted);
    const bytesOf = (slot: Slot) => slot.process?.memory ?? 0;
    const short = running.reduce((sum, slot) => sum + bytesOf(slot), 0) > memory;
    const lasting = short && this.wasShort;
    this.wasShort = short && !lasting;
    if (!lasting) return;

    const heaviest = running.reduce((a, b) => (bytesOf(b) > bytesOf(a) ? b : a));
    // One that is too large even alone is stopped by its own limit, which is never above the pool's.
    if (bytesOf(heaviest) > memory) return;
    this.workers = running.length - 1;
    heaviest.controller.abort();
    heaviest.process?.stop({ status: "skipped" }, { gently: false });
    onNotice(
      `The jobs took more than ${formatMemory(memory)} together, so ${heaviest.job.name} waits ` +
        `and this stage goes on with ${plural(this.workers, "job")} at once.`,
    );
  }
}

import { PartitaError } from "@partita/core";
import { plural } from "@partita/core/internal";
import { setTimeout as sleep } from "node:timers/promises";
import type { SlurmSettings } from "../config/settings.js";
import { readReceipt } from "../jobs/attempt.js";
import { notRun, type Executor, type Job, type JobEvents } from "../jobs/job.js";
import { readIfThere } from "../store/files.js";
import { queueKey, sbatchOptions, type Batches, type Element } from "./batches.js";
import { readClusterLimits, readQueue, type ClusterLimits, type QueueEntry } from "./client.js";

const POLL_MS = { first: 250, longest: 15_000 };
/** How long the controller may fail to answer before we give up. */
const OUTAGE_MS = 600_000;
const ORDINARY_WAITS =
  /^(None|Priority|Resources|JobArrayTaskLimit|BeginTime|Prolog|Cleaning|Nodes required.*)$/;

interface Submitted extends Element {
  /** Submitted by an earlier run that was killed. */
  inherited?: boolean;
  running?: boolean;
  goneSince?: number;
}

/** Does jobs as elements of Slurm arrays, on a folder that all nodes share. */
export class SlurmExecutor implements Executor {
  private cluster: ClusterLimits | undefined;
  private readonly submitted = new Map<Job, Submitted>();
  private readonly toldReasons = new Set<string>();
  private waiting: Job[] = [];

  /** @param atOnce The most jobs that may run together. */
  constructor(
    private readonly batches: Batches,
    private readonly settings: SlurmSettings,
    private readonly atOnce: number | undefined,
    private readonly onNotice: (message: string) => void,
  ) {}

  async run(jobs: readonly Job[], events: JobEvents, signal: AbortSignal): Promise<void> {
    const cluster = (this.cluster ??= await readClusterLimits(this.settings.partition));
    await this.inherit(jobs, events);
    const begun = performance.now();
    while (!signal.aborted) {
      this.waiting = this.waiting.filter((job) => !events.skipIfFutile(job));
      await this.submitMore(cluster, signal);
      if (this.submitted.size === 0) return;
      // A long stage is polled seldom, to spare the controller.
      const pause = Math.min(POLL_MS.longest, POLL_MS.first + (performance.now() - begun) / 50);
      await pauseUnless(signal, pause);
      const queue = await this.patientQueue(signal);
      if (queue) this.review(queue, events);
    }
    this.onNotice("Cancelling the Slurm jobs.");
    for (const element of this.submitted.values()) this.batches.callOff(element);
    await this.batches.cancelAll();
    for (const job of this.submitted.keys()) this.collect(job, events);
    this.submitted.clear();
  }

  async close(): Promise<void> {
    await this.batches.cancelAll();
  }

  /** Takes over what a killed run left in the queue, instead of submitting it again. */
  private async inherit(jobs: readonly Job[], events: JobEvents): Promise<void> {
    const byKey = new Map(jobs.map((job) => [job.key, job]));
    const known = [...this.batches.elements()].filter(({ key }) => byKey.has(key));
    const queue = await readQueue([...new Set(known.map(({ batch }) => batch))]);
    for (const { key, ...element } of known) {
      const job = byKey.get(key);
      if (job && queue.has(queueKey(element))) {
        this.submitted.set(job, { ...element, inherited: true });
      } else {
        // The killed run's sbatch may yet get through, and must not start a second copy.
        this.batches.callOff(element);
      }
    }
    this.waiting = jobs.filter((job) => !this.submitted.has(job) && !this.collect(job, events));
    if (this.submitted.size === 0) return;
    this.onNotice(`Waiting for ${plural(this.submitted.size, "job")} that Slurm still has.`);
  }

  private async submitMore(cluster: ClusterLimits, signal: AbortSignal): Promise<void> {
    const { maxArraySize = Infinity, maxQueued } = this.settings;
    const size = Math.min(maxArraySize, cluster.maxArraySize, maxQueued);
    if (size < 1) {
      throw new PartitaError("This cluster allows no job arrays: its MaxArraySize is 0.", {
        hint: "Run the benchmark within one allocation, without --executor slurm.",
      });
    }
    // Slurm throttles each array by itself, so under a throttle there is one array at a time.
    while (this.waiting.length > 0 && !signal.aborted && !(this.atOnce && this.submitted.size)) {
      const optionsOf = ({ limits }: Job) => sbatchOptions(this.settings, cluster, limits);
      const options = optionsOf(this.waiting[0]);
      const jobs = this.waiting
        .filter((job) => String(optionsOf(job)) === String(options))
        .slice(0, size);
      if (this.submitted.size + jobs.length > maxQueued) return;
      const batch = await this.batches.submit(jobs, options, this.atOnce);
      jobs.forEach((job, index) => this.submitted.set(job, { batch, index }));
      this.waiting = this.waiting.filter((job) => !this.submitted.has(job));
    }
  }

  /** Reads the queue, outwaiting a controller that restarts. Undefined once `signal` aborts. */
  private async patientQueue(signal: AbortSignal) {
    const names = [...new Set([...this.submitted.values()].map(({ batch }) => batch))];
    for (
      const begun = performance.now();
      !signal.aborted;
      await pauseUnless(signal, POLL_MS.longest)
    ) {
      try {
        return await readQueue(names);
      } catch (error) {
        if (!(error instanceof PartitaError) || performance.now() - begun > OUTAGE_MS) throw error;
        this.tellOnce(`${error.problem} Trying again.`);
      }
    }
    return undefined;
  }

  private review(queue: Map<string, QueueEntry>, events: JobEvents): void {
    for (const [job, element] of this.submitted) {
      const entry = queue.get(queueKey(element));
      if (entry && !entry.running) {
        if (!ORDINARY_WAITS.test(entry.reason))
          this.tellOnce(`Slurm holds jobs back: ${entry.reason}.`);
        if (element.running) events.requeued(job);
        element.running = false;
        if (!events.skipIfFutile(job)) continue;
        this.batches.callOff(element);
        this.submitted.delete(job);
      } else if (this.collect(job, events)) this.submitted.delete(job);
      else if (!entry) this.handleLoss(job, element, events);
      else if (!element.running) {
        element.running = true;
        events.started(job);
      }
    }
  }

  private collect(job: Job, events: JobEvents): boolean {
    const receipt = readReceipt(job);
    if (receipt) events.finished(job, receipt);
    return receipt !== undefined;
  }

  /** An element has left the queue without a receipt, which a network file system may yet show. */
  private handleLoss(job: Job, element: Submitted, events: JobEvents): void {
    element.goneSince ??= performance.now();
    if (performance.now() - element.goneSince < 1000 * this.settings.fileWait) return;
    this.submitted.delete(job);
    if (element.inherited) {
      this.waiting.push(job);
      return events.requeued(job);
    }
    const log = readIfThere(this.batches.logOf(element));
    const said = log?.split("\n").findLast((line) => /error/i.test(line) || /not found/.test(line));
    const cause =
      log === undefined
        ? "cancelled while waiting, or its node does not share this folder"
        : said?.trim();
    const reason = `Slurm ended it without a result${cause ? `: ${cause}` : ""}`;
    if (/oom.kill/i.test(log ?? "")) events.finished(job, notRun(job, reason, "out-of-memory"));
    else events.finished(job, notRun(job, reason));
  }

  private tellOnce(message: string): void {
    if (!this.toldReasons.has(message)) this.onNotice(message);
    this.toldReasons.add(message);
  }
}

async function pauseUnless(signal: AbortSignal, milliseconds: number): Promise<void> {
  await sleep(milliseconds, undefined, { signal }).catch((error: unknown) => {
    if (!signal.aborted) throw error;
  });
}

import type { JobKind, JobStatus } from "../results/types.js";
import type { JobRecord } from "../store/records.js";
import type { Job } from "./job.js";

/** A job as the status page shows it. */
export interface JobRow {
  kind: JobKind;
  name: string;
  status: JobStatus | "queued" | "running";
  exitCode: number | null;
  seconds: number | null;
  /** Mebibytes: the present figure while it runs, the peak afterwards. */
  memory: number | null;
  reason: string | null;
}

interface Entry {
  job: Job;
  since?: number;
  memory?: () => number;
  record?: JobRecord;
}

const now = () => performance.now() / 1000;

/** Knows where every job stands, and guesses how long the present stage has left. */
export class Board {
  stage = "Starting";
  private readonly earlier: Entry[] = [];
  private entries = new Map<Job, Entry>();

  open(stage: string, jobs: readonly Job[]): void {
    for (const entry of this.entries.values()) this.earlier.push(entry);
    this.stage = stage;
    this.entries = new Map(jobs.map((job) => [job, { job }]));
  }

  started(job: Job, memory?: () => number): void {
    this.entries.set(job, { job, since: now(), memory });
  }

  queued(job: Job): void {
    this.entries.set(job, { job });
  }

  finished(job: Job, record: JobRecord): void {
    this.entries.set(job, { job, record });
  }

  unfinished(): Job[] {
    return [...this.entries.values()].filter(({ record }) => !record).map(({ job }) => job);
  }

  progress(): { stage: string; done: number; total: number; secondsLeft: number | null } {
    const total = this.entries.size;
    const done = total - this.unfinished().length;
    return { stage: this.stage, done, total, secondsLeft: this.secondsLeft() };
  }

  rows(): JobRow[] {
    return [...this.earlier, ...this.entries.values()].map(({ job, since, memory, record }) => {
      const bytes = record?.usage?.peakMemory ?? memory?.();
      return {
        kind: job.kind,
        name: job.name,
        status: record?.status ?? (since === undefined ? "queued" : "running"),
        exitCode: record?.exitCode ?? null,
        seconds: record?.usage?.wall ?? (since === undefined ? null : now() - since),
        memory: bytes ? bytes / 2 ** 20 : null,
        reason: record?.reason ?? null,
      };
    });
  }

  /** Each job is taken to cost what those of its group did, in proportion to its links. */
  private secondsLeft(): number | null {
    const everything = { seconds: 0, size: 0 };
    const groups = new Map<string, typeof everything>();
    for (const { job, record } of this.entries.values()) {
      if (!record?.usage) continue;
      const group = groups.get(job.group) ?? { seconds: 0, size: 0 };
      groups.set(job.group, group);
      for (const sum of [group, everything]) {
        sum.seconds += record.usage.wall;
        sum.size += job.size;
      }
    }
    if (everything.size === 0) return null;

    const elapsed = ({ since }: Entry) => (since === undefined ? 0 : now() - since);
    const open = [...this.entries.values()].filter(({ record }) => !record);
    const running = open.filter(({ since }) => since !== undefined);
    const paceOf = (job: Job) => {
      const { seconds, size } = groups.get(job.group) ?? everything;
      return seconds / size;
    };
    // A job that has outlasted its forecast is taken to be half way, and sets its group's pace.
    const slowed = new Map<string, number>();
    for (const entry of running) {
      const { group, size } = entry.job;
      const pace = elapsed(entry) / size;
      if (pace > paceOf(entry.job)) slowed.set(group, Math.max(slowed.get(group) ?? 0, 2 * pace));
    }

    let [work, longest] = [0, 0];
    for (const entry of open) {
      const { group, size, limits } = entry.job;
      const expected = size * (slowed.get(group) ?? paceOf(entry.job));
      const left = Math.max(0, Math.min(expected, limits.timeout ?? Infinity) - elapsed(entry));
      work += left;
      longest = Math.max(longest, left);
    }
    return Math.max(longest, work / Math.max(1, running.length));
  }
}

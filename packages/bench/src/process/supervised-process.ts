import { fstatSync } from "node:fs";
import { formatDuration, formatMemory } from "../config/quantities.js";
import type { JobStatus, Usage } from "../results/types.js";
import type { TimeReport } from "./gnu-time.js";
import { signalProcess } from "./process-table.js";
import type { Member } from "./process-trees.js";

/** How long a job may take to end by itself after SIGTERM. */
const GRACE_SECONDS = 3;

/** Seconds and bytes. An absent limit is no limit. */
export interface Limits {
  timeout?: number;
  memory?: number;
  logSize?: number;
}

export interface Verdict {
  status: JobStatus;
  reason?: string;
}

export interface Ending extends Verdict {
  exitCode: number | null;
  signal: string | null;
  usage: Usage;
}

/** Holds one running process tree to its limits, from samples of its members. */
export class SupervisedProcess {
  /** The memory of the whole tree at the last sample. */
  memory = 0;
  private readonly start = performance.now();
  private peakMemory: number | null = null;
  private cpu: { user: number; system: number } | undefined;
  private members: readonly Member[] = [];
  private verdict: Verdict | undefined;
  private killAt = Infinity;

  /**
   * @param timed Whether `root` is GNU time, which is spared so that it can write its figures.
   * @param logs The descriptors of the files that take its output.
   */
  constructor(
    readonly root: number,
    readonly mark: string,
    private readonly timed: boolean,
    private readonly limits: Limits,
    private readonly logs: readonly number[],
  ) {}

  get seconds(): number {
    return (performance.now() - this.start) / 1000;
  }

  observe(members: readonly Member[]): void {
    this.members = members.filter(({ pid }) => !this.timed || pid !== this.root);
    if (this.members.length > 0) this.measure();
    this.enforceLimits();
    if (this.seconds < this.killAt) return;
    this.signal("SIGKILL");
    if (this.seconds > this.killAt + GRACE_SECONDS) signalProcess(this.root, "SIGKILL");
  }

  /** Ends the tree: after SIGTERM and a short wait, or at once. The first verdict stands. */
  stop(verdict: Verdict, { gently }: { gently: boolean }): void {
    const first = this.verdict === undefined;
    this.verdict ??= verdict;
    this.killAt = Math.min(this.killAt, this.seconds + (gently ? GRACE_SECONDS : 0));
    if (first || !gently) this.signal(gently ? "SIGTERM" : "SIGKILL");
  }

  /** What became of it, once its first process has exited. */
  ending(exitCode: number | null, rootSignal: string | null, report?: TimeReport): Ending {
    const most = (exact?: number, sampled?: number | null) =>
      exact === undefined ? (sampled ?? null) : Math.max(exact, sampled ?? 0);
    const usage = {
      // Our clock is the finer, but is late whenever this process was busy.
      wall: Math.min(this.seconds, (report?.wall ?? Infinity) + 0.01),
      user: most(report?.user, this.cpu?.user),
      system: most(report?.system, this.cpu?.system),
      peakMemory: most(report?.peakMemory, this.peakMemory),
    };
    const signal = report?.signal ?? rootSignal;
    const verdict = this.verdict ?? this.breach(usage.wall, usage.peakMemory ?? 0);
    const failure = signal
      ? `ended by ${signal}`
      : exitCode
        ? `exit status ${exitCode}`
        : undefined;
    return {
      ...(verdict ?? (failure ? { status: "crashed", reason: failure } : { status: "ok" })),
      exitCode: signal ? null : exitCode,
      signal,
      usage,
    };
  }

  private measure(): void {
    const sum = (field: "bytes" | "user" | "system") =>
      this.members.reduce((total, member) => total + member[field], 0);
    const bytes = sum("bytes");
    // Between fork and exec a child seems to double its parent, so a sum must hold for two samples.
    const largest = this.members.reduce((most, member) => Math.max(most, member.bytes), 0);
    this.peakMemory = Math.max(this.peakMemory ?? 0, largest, Math.min(bytes, this.memory));
    this.memory = bytes;
    this.cpu = {
      user: Math.max(this.cpu?.user ?? 0, sum("user")),
      system: Math.max(this.cpu?.system ?? 0, sum("system")),
    };
  }

  private enforceLimits(): void {
    // With no member left it has ended, and only the news of that is late.
    if (this.members.length === 0) return;
    const breach = this.breach(this.seconds, this.peakMemory ?? 0);
    if (breach) this.stop(breach, { gently: breach.status === "timeout" });
  }

  private breach(seconds: number, bytes: number): Verdict | undefined {
    const { timeout = Infinity, memory = Infinity, logSize = Infinity } = this.limits;
    if (bytes > memory) {
      return { status: "out-of-memory", reason: `took more than ${formatMemory(memory)}` };
    }
    if (this.logs.some((log) => fstatSync(log).size > logSize)) {
      return { status: "bad-output", reason: `printed more than ${formatMemory(logSize)}` };
    }
    if (seconds <= timeout) return undefined;
    return { status: "timeout", reason: `ran for more than ${formatDuration(timeout)}` };
  }

  private signal(signal: NodeJS.Signals): void {
    for (const { pid } of this.members) signalProcess(pid, signal);
  }
}

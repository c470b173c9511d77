import { setTimeout as sleep } from "node:timers/promises";
import { processInfo, processTable, signalProcess, type ProcessInfo } from "./process-table.js";

/** A process stuck in the kernel outlives SIGKILL, and must not stop the benchmark. */
const KILL_ROUNDS = 200;
const KILL_PAUSE_MS = 10;

export type Member = ProcessInfo & { mark: string; bytes: number };

/**
 * Finds the processes of jobs. A process belongs to a job if its parent or its process group does,
 * or if it carries the job's mark, which finds a daemon that has left both.
 */
export class ProcessTrees {
  private readonly roots = new Map<number, string>();
  /** The job of each process seen, or null for a stranger, which is not looked at again. */
  private owners = new Map<number, string | null>();
  private readonly starts = new Map<number, number>();
  /** Strangers young enough to be a job's: one caught in the middle of exec shows no mark. */
  private readonly doubtful = new Set<number>();

  /**
   * @param prefix What the marks of the jobs to find start with.
   * @param since No process older than this is a job's.
   */
  constructor(
    readonly prefix: string,
    readonly since = processInfo(process.pid)?.started ?? 0,
    private readonly table = processTable,
  ) {}

  /** Declares a job's first process, which leads a process group. */
  addRoot(pid: number, mark: string): void {
    this.roots.set(pid, mark);
    this.owners.delete(pid);
  }

  removeRoot(pid: number): void {
    this.roots.delete(pid);
  }

  /** The living processes of all jobs. */
  scan(): Member[] {
    const table = this.table();
    const owners = new Map<number, string | null>();
    const members: Member[] = [];
    const ownerOf = (pid: number): string | null => {
      const known = owners.get(pid);
      if (known !== undefined) return known;
      owners.set(pid, null);
      const before = this.owners.get(pid);
      const info = before === null ? undefined : table.info(pid);
      if (!info || info.started < this.since || pid === process.pid) return null;
      // An id that has come round again names another process.
      const same = this.starts.get(pid) === info.started ? before : undefined;
      const mark =
        same ?? this.roots.get(info.group) ?? ownerOf(info.parent) ?? this.own(table.mark(pid));
      owners.set(pid, mark);
      if (mark === null) {
        this.doubtful.add(pid);
        return null;
      }
      this.starts.set(pid, info.started);
      if (!info.zombie) members.push({ ...info, mark, bytes: table.residentBytes(pid) });
      return mark;
    };
    for (const pid of table.pids) ownerOf(pid);
    for (const pid of this.starts.keys()) if (!owners.get(pid)) this.starts.delete(pid);
    this.owners = owners;
    return members;
  }

  /** Kills the processes of one job, or of all, until none is left. */
  async kill(mark?: string): Promise<void> {
    for (const pid of this.doubtful) if (this.owners.get(pid) === null) this.owners.delete(pid);
    this.doubtful.clear();
    for (let round = 0; round < KILL_ROUNDS; round++) {
      // The scan comes first: once a parent is dead, nothing may tie its children to the job.
      const left = this.scan().filter((member) => mark === undefined || member.mark === mark);
      if (round === 0) {
        for (const [root, owner] of this.roots) {
          if (mark === undefined || owner === mark) signalProcess(-root, "SIGKILL");
        }
      }
      if (left.length === 0) return;
      for (const { pid } of left) signalProcess(pid, "SIGKILL");
      await sleep(KILL_PAUSE_MS);
    }
  }

  private own(mark: string | undefined): string | null {
    return mark?.startsWith(this.prefix) ? mark : null;
  }
}

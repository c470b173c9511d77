import { PartitaError } from "@partita/core";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { errorCode } from "../store/files.js";

const DEFAULT_MAX_ARRAY_SIZE = 1001;

/** Calls one of Slurm's commands, and returns what it prints. */
export async function slurm(program: string, args: readonly string[]): Promise<string> {
  // Variables such as SQUEUE_PARTITION would hide our jobs from squeue and scancel.
  const env = Object.entries(process.env).filter(
    ([name]) => !/^(SQUEUE|SCANCEL|SINFO)_/.test(name),
  );
  // Detached, so that Ctrl-C cannot end sbatch before it has told us what it submitted.
  const child = spawn(program, args, {
    detached: true,
    env: Object.fromEntries(env),
    stdio: ["ignore", "pipe", "pipe"],
  });
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]).catch((cause: unknown) => {
    throw new PartitaError(`Cannot start ${program} (${errorCode(cause)}).`, {
      hint: "Run this where Slurm's commands are on PATH, or leave out --executor slurm.",
      cause,
    });
  });
  if (status === 0) return stdout;
  throw new PartitaError(`${program} failed: ${stderr.trim().split("\n").join(" ")}`, {
    hint: "Check the cluster and the configuration's `slurm` settings; the same command resumes.",
  });
}

export const ownJobs = (): string => `--user=${process.getuid?.()}`;

export interface ClusterLimits {
  maxArraySize: number;
  /** The most that the partition grants one job; 0 where the cluster does not count memory. */
  megabytes: number;
  minutes: number;
}

/** Minutes from Slurm's `[days-][hours:]minutes:seconds` or `infinite`. */
export function parseTimeLimit(limit: string): number {
  if (!/^\d[\d:-]*$/.test(limit)) return Infinity;
  const [, minutes = 0, hours = 0, days = 0] = limit.split(/[-:]/).reverse().map(Number);
  return minutes + 60 * hours + 1440 * days;
}

export async function readClusterLimits(partition: string | undefined): Promise<ClusterLimits> {
  const settings = await slurm("scontrol", ["show", "config"]);
  const setting = (pattern: RegExp) => Number(pattern.exec(settings)?.[1] ?? Infinity);
  const sizes = [setting(/^MaxArraySize\s*=\s*(\d+)/m), setting(/max_array_tasks=(\d+)/)];
  const rows = (await slurm("sinfo", ["--noheader", "--exact", "--format=%P %m %l"]))
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([name]) =>
      partition ? partition.split(",").includes(name.replace("*", "")) : name.endsWith("*"),
    );
  const megabytes = Math.max(0, ...rows.map(([, memory]) => parseInt(memory) || 0));
  return {
    maxArraySize: sizes[0] === Infinity ? DEFAULT_MAX_ARRAY_SIZE : Math.min(...sizes),
    // Nodes whose memory was never declared are said to have 1 MB.
    megabytes: megabytes > 1 ? megabytes : 0,
    minutes: Math.min(...rows.map(([, , limit]) => parseTimeLimit(limit))),
  };
}

export interface QueueEntry {
  running: boolean;
  /** Why it waits, in Slurm's word. */
  reason: string;
}

/** The elements of the named arrays that Slurm has not finished with, by `name/index`. */
export async function readQueue(names: readonly string[]): Promise<Map<string, QueueEntry>> {
  const queue = new Map<string, QueueEntry>();
  if (names.length === 0) return queue;
  const filter = [ownJobs(), `--name=${names.join(",")}`];
  const rows = await slurm("squeue", [
    "--noheader",
    "--all",
    "--array",
    "--format=%j/%K %T %r",
    ...filter,
  ]);
  for (const row of rows.split("\n").filter(Boolean)) {
    const [element, state, ...reason] = row.trim().split(/\s+/);
    queue.set(element, { running: state !== "PENDING", reason: reason.join(" ") });
  }
  return queue;
}

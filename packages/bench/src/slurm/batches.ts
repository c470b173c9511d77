import { randomBytes } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { SlurmConfig } from "../config/types.js";
import type { Job } from "../jobs/job.js";
import type { Limits } from "../process/supervised-process.js";
import { namesIn, readOwnJson, remove, writeWhole } from "../store/files.js";
import type { Lock } from "../store/lock.js";
import { WORKERS } from "../workers.js";
import { ownJobs, readQueue, slurm, type ClusterLimits } from "./client.js";

/** The same for every array: it becomes its arguments, which no shell reads as code. */
const SCRIPT = '#!/bin/sh\nexec "$@"\n';
/** Room for our own worker, so that its limits act before Slurm's. */
const SPARE_MINUTES = 5;
const SPARE_MEGABYTES = 256;
const CANCEL_POLL_MS = 250;
const CANCEL_POLLS = 480;

/** A job's place in an array. The array's name in Slurm is also that of its folder. */
export interface Element {
  batch: string;
  index: number;
}

export const queueKey = ({ batch, index }: Element) => `${batch}/${index}`;

export function sbatchOptions(config: SlurmConfig, cluster: ClusterLimits, limits: Limits) {
  const options = ["--nodes=1", "--ntasks=1"];
  if (config.partition) options.push(`--partition=${config.partition}`);
  if (config.account) options.push(`--account=${config.account}`);
  if (limits.timeout) {
    options.push(
      `--time=${Math.min(cluster.minutes, Math.ceil(limits.timeout / 60) + SPARE_MINUTES)}`,
    );
  }
  const own = config.options ?? [];
  if (
    limits.memory &&
    cluster.megabytes &&
    !own.some((option) => /^--mem($|=|-per-)/.test(option))
  ) {
    const wanted = Math.round((1.1 * limits.memory) / 2 ** 20) + SPARE_MEGABYTES;
    options.push(`--mem=${Math.min(cluster.megabytes, wanted)}M`);
  }
  return [...options, ...own];
}

/** The arrays of one benchmark. Their folders outlive a killed run, so the next can find them. */
export class Batches {
  constructor(
    private readonly folder: string,
    private readonly lock: Pick<Lock, "verify">,
  ) {}

  names(): string[] {
    return namesIn(this.folder).filter((name) => name.startsWith("partita-"));
  }

  /** What each array was to do. */
  *elements(): Iterable<Element & { key: string }> {
    for (const batch of this.names()) {
      const keys = readOwnJson<string[]>(join(this.folder, batch, "keys.json")) ?? [];
      yield* keys.map((key, index) => ({ batch, index, key }));
    }
  }

  logOf({ batch, index }: Element): string {
    return join(this.folder, batch, `${index}.log`);
  }

  /** Makes a waiting element end as soon as it starts. */
  callOff({ batch, index }: Element): void {
    remove(join(this.folder, batch, `${index}.json`));
  }

  async submit(jobs: readonly Job[], options: readonly string[], atOnce?: number): Promise<string> {
    const batch = `partita-${jobs[0].kind}-${randomBytes(5).toString("hex")}`;
    const folder = join(this.folder, batch);
    mkdirSync(folder, { recursive: true });
    jobs.forEach((job, index) => writeFileSync(join(folder, `${index}.json`), JSON.stringify(job)));
    writeWhole(join(folder, "keys.json"), JSON.stringify(jobs.map(({ key }) => key)));
    writeFileSync(join(folder, "job.sh"), SCRIPT);
    await slurm("sbatch", [
      ...options,
      `--job-name=${batch}`,
      `--array=0-${jobs.length - 1}${atOnce ? `%${atOnce}` : ""}`,
      `--chdir=${folder}`,
      `--output=${folder.replaceAll("%", "%%")}/%a.log`,
      join(folder, "job.sh"),
      ...WORKERS.slurm(),
      folder,
    ]);
    return batch;
  }

  /** Cancels what is left of every array, waits until Slurm has ended it, and forgets them. */
  async cancelAll(): Promise<void> {
    // Once another run has the folder, the arrays are its own.
    this.lock.verify();
    const names = this.names();
    for (let poll = 0; poll < CANCEL_POLLS; poll++) {
      const live = new Set([...(await readQueue(names)).keys()].map((key) => key.split("/")[0]));
      if (live.size === 0) return remove(this.folder);
      // Now and then again, in case a killed run's sbatch was still on its way.
      for (const name of poll % 40 === 0 ? live : []) {
        await slurm("scancel", ["--quiet", ownJobs(), `--name=${name}`]);
      }
      await sleep(CANCEL_POLL_MS);
    }
  }
}

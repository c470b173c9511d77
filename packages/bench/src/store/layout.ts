import { join } from "node:path";

/** Where things lie in a benchmark's folder. */
export function layoutOf(root: string) {
  const own = join(root, ".partita");
  return {
    root,
    journal: join(root, "journal.jsonl"),
    results: join(root, "results"),
    /** Copies of the user's networks: converted, shuffled or thinned. */
    inputs: join(root, "inputs"),
    backup: join(root, "backup"),
    logs: join(root, "logs"),
    own,
    lock: join(own, "lock"),
    work: join(own, "work"),
    slurm: join(own, "slurm"),
    exported: join(own, "exported.json"),
  };
}

export type Layout = ReturnType<typeof layoutOf>;

import { fileURLToPath } from "node:url";

const node = (worker: URL): string[] => [process.execPath, fileURLToPath(worker)];

/** The commands that start this package's child processes. */
export const WORKERS = {
  algorithm: () => node(new URL("../dist/algorithm-worker.js", import.meta.url)),
  guardian: () => node(new URL("../dist/guardian-worker.js", import.meta.url)),
  job: () => node(new URL("../dist/bench-job-worker.js", import.meta.url)),
  slurm: () => node(new URL("../dist/slurm-worker.js", import.meta.url)),
};

/** Our workers open no connection, and loading extra certificates can double Node's start-up. */
export function workerEnvironment(): NodeJS.ProcessEnv {
  return { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
}

import { Worker } from "node:worker_threads";

export function startMclWorker(): Worker {
  return new Worker(new URL("../dist/mcl-worker.js", import.meta.url));
}

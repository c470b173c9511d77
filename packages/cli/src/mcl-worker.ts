import { parentPort } from "node:worker_threads";
import { sliceReader } from "./mcl/threads/matrix-slices.js";
import { coefficientScorer, efficiencyScorer } from "./mcl/threads/node-ranges.js";
import { takePieces, type Job, type Task } from "./mcl/threads/team.js";

const TASKS: Task<never>[] = [sliceReader, efficiencyScorer, coefficientScorer];

parentPort?.on("message", (job: Job<never>) => {
  const task = TASKS.find(({ name }) => name === job.name);
  if (task) takePieces(task, job);
});

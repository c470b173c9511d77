import { parentPort } from "node:worker_threads";
import { sliceReader } from "./mcl/threads/matrix-slices.js";
import { coefficientScorer, efficiencyScorer } from "./mcl/threads/node-ranges.js";
import { sliceScorer } from "./mcl/threads/score-slices.js";
import { takePieces, type Job, type Task } from "./mcl/threads/team.js";

const TASKS: Task<never>[] = [sliceReader, sliceScorer, efficiencyScorer, coefficientScorer];

parentPort?.on("message", (job: Job<never>) => {
  const task = TASKS.find(({ name }) => name === job.name);
  if (task) takePieces(task, job);
});

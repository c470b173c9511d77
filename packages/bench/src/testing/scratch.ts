import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { runBenchmark } from "../benchmark.js";
import { processInfo } from "../process/process-table.js";
import { findProgram } from "../process/programs.js";

const BUILT = new URL("../../dist/index.js", import.meta.url).href;
const RUNNER = `
const { runBenchmark } = await import(${JSON.stringify(BUILT)});
const [config, options] = JSON.parse(process.argv[1]);
const controller = new AbortController();
process.once("SIGINT", () => controller.abort());
await runBenchmark(config, { ...options, signal: controller.signal });`;

/** Two triangles and a link between them, with their ground truth. */
export const TRIANGLES = {
  "two.nse": "# Nodes: 6, Edges: 7\n1 2\n1 3\n2 3\n3 4\n4 5\n4 6\n5 6\n",
  "two.cnl": "1 2 3\n4 5 6\n",
};

/** A line of shell that writes the right answer for {@link TRIANGLES}. */
export const ANSWER = "printf '1 2 3\\n4 5 6\\n' > found.cnl";

/** An algorithm that is a shell script; `$1` is the test's folder, `$2` the task and `$3` the network. */
export function script(name, body, more = {}) {
  return { name, command: ["sh", "-c", body, "sh", "{configDir}", "{task}", "{network}"], ...more };
}

export async function until(condition, what = String(condition)) {
  for (const end = Date.now() + 100_000; Date.now() < end; await sleep(20)) {
    const value = await condition();
    if (value) return value;
  }
  throw new Error(`Never came true: ${what}`);
}

export function isAlive(pid) {
  const info = processInfo(pid);
  return info !== undefined && !info.zombie;
}

/** Whether to skip tests for want of something. In CI that is a failure. */
export function skipFor(reason) {
  if (!reason) return false;
  if (process.env.CI) throw new Error(`In CI no test may be skipped, but ${reason}.`);
  console.warn(`Skipping some tests: ${reason}.`);
  return true;
}

export const missing = (...programs) => {
  const program = programs.find((name) => !findProgram(name));
  return program && `${program} is not on PATH`;
};

/** A folder of files that lasts for one test, and ways to run benchmarks in it. */
export function scratch(files = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "partita-bench-")));
  const path = (name) => join(dir, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
    if (String(content).startsWith("#!")) chmodSync(path(name), 0o755);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  onTestFinished(() => rmSync(dir, { recursive: true, force: true, maxRetries: 5 }));

  const read = (name) => readFileSync(path(name), "utf8");
  const has = (name) => existsSync(path(name));
  const lines = (name) => (has(name) ? read(name).split("\n").slice(0, -1) : []);
  const notices = [];
  const complete = (config, { out = "out", ...options } = {}) => [
    typeof config === "string"
      ? path(config)
      : { networks: ["two.nse"], measures: ["modularity"], ...config },
    { out: path(out), baseDir: dir, jobs: 2, ...options },
  ];
  return {
    ...{ dir, path, write, read, has, lines, notices },
    run(config, options) {
      const [given, settings] = complete(config, options);
      return runBenchmark(given, { onNotice: (message) => notices.push(message), ...settings });
    },
    /** Runs the built package in a process of its own, which a test can kill. */
    start(config, options) {
      const args = ["--input-type=module", "-e", RUNNER, JSON.stringify(complete(config, options))];
      const child = spawn(process.execPath, args, { stdio: "ignore" });
      const exited = once(child, "exit");
      const stop = async (signal = "SIGKILL") => {
        child.kill(signal);
        await exited;
      };
      onTestFinished(() => stop());
      return { child, exited, stop };
    },
    /** The journal's whole lines that record a job. */
    jobs(kind, out = "out") {
      const whole = lines(`${out}/journal.jsonl`).filter((line) => !line.endsWith("#torn"));
      return whole
        .map((line) => JSON.parse(line))
        .filter((r) => r.type === "job" && (!kind || r.kind === kind));
    },
  };
}

export const statuses = ({ runs }) =>
  Object.fromEntries(runs.map(({ name, status }) => [name, status]));

/** What must not depend on where, or in how many goes, a benchmark ran. */
export const scoresOf = ({ runs, summary }) => ({
  summary,
  runs: runs.map(({ name, status, seed, levels }) => ({ name, status, seed, levels })),
});

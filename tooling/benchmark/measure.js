import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const hasGnuTime = /GNU/.test(spawnSync("time", ["--version"], { encoding: "utf8" }).stdout ?? "");

// Extra certificates add about 90 ms to Node's start, and no job uses the network.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function measureOnce(command, cwd) {
  const [outputFile, memoryFile] = [join(cwd, "stdout.txt"), join(cwd, "memory.txt")];
  const [program, ...args] = hasGnuTime
    ? ["time", "-f", "%M", "-o", memoryFile, ...command]
    : command;
  const output = openSync(outputFile, "w");
  const start = performance.now();
  const { status } = spawnSync(program, args, { cwd, env, stdio: ["ignore", output, "ignore"] });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  if (status !== 0) return undefined;
  return {
    seconds,
    megabytes: hasGnuTime ? Number(readFileSync(memoryFile, "utf8")) / 1024 : NaN,
    text: statSync(outputFile).size < 1e6 ? readFileSync(outputFile, "utf8") : "",
  };
}

/** The median run of a whole process; undefined if the program is absent or fails. */
export function measure(command, cwd, runs) {
  const results = [];
  while (results.length < runs) {
    const result = measureOnce(command, cwd);
    if (!result) return undefined;
    results.push(result);
  }
  return results.sort((a, b) => a.seconds - b.seconds)[(runs - 1) >> 1];
}

function answerOf(text) {
  if (text.startsWith("{")) {
    const [{ scores, score }] = JSON.parse(text).results;
    return scores ? Object.values(scores) : [score];
  }
  const lastLine = text.trim().split("\n").at(-1);
  return lastLine
    .split(/[\s,;:()]+/)
    .filter(Boolean)
    .map(Number)
    .filter(Number.isFinite);
}

/** Whether the peer's last line starts with Partita's numbers. */
export function sameAnswer(ours, theirs, tolerance) {
  const [mine, other] = [answerOf(ours), answerOf(theirs)];
  const close = (value, i) =>
    Math.abs(value - other[i]) <= tolerance * Math.max(1, Math.abs(value));
  return mine.length > 0 && mine.every(close);
}

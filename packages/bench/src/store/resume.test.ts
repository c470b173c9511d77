import { appendFileSync, readdirSync, readFileSync, renameSync, truncateSync } from "node:fs";
import { list } from "tar";
import { expect, test } from "vitest";
import { readBenchmark } from "../benchmark.js";
import { hasProc, processTable } from "../process/process-table.js";
import {
  ANSWER,
  isAlive,
  scoresOf,
  scratch,
  script,
  skipFor,
  statuses,
  TRIANGLES,
  until,
} from "../testing/scratch.js";

const LFR = { name: "net", lfr: { N: 120, k: 8, maxk: 20, mut: 0.3 } };
const COUNTED = `echo "$2" >> "$1/calls"; ${ANSWER}`;
const noProc = skipFor(!hasProc() && "there is no /proc");
const STRAY = `sh -c 'echo $$ >> "$0/pids"; exec sleep 600' "$1"`;
const LINGERING = script(
  "linger",
  `test -e "$1/go" || { (setsid ${STRAY} &); ${STRAY} & ${STRAY}; }; ${ANSWER}`,
);

function archived(file) {
  const names = [];
  list({ file, sync: true, onReadEntry: ({ path }) => names.push(path) });
  return names;
}

test("killed or interrupted again and again, a run ends with the same scores and repeats no job", async () => {
  const { run, start, jobs, lines, path } = scratch();
  const sample = `echo "$2" >> "$1/calls"; head -n {lines} "$3" | tail -n 2 | cut -f 1,2 > a.cnl`;
  const config = {
    ...{ networks: [LFR], shuffles: 1, measures: ["gnmi"] },
    algorithms: ["louvain", script("sample", sample, { params: { lines: [5, 9, 13] } })],
  };
  const count = () => lines("out/journal.jsonl").length;
  const callsOf = (task) => lines("calls").filter((line) => line === task).length;
  const callsWhenRecorded = new Map();
  let stops = 0;
  for (let ended = false; !ended; stops++) {
    // A few lines further each time, so that the stops fall in every stage.
    const goal = Math.max(count(), 1) + 2 + (stops % 3);
    const { child, stop } = start(config);
    await until(() => count() >= goal || child.exitCode !== null);
    await stop(stops % 3 === 1 ? "SIGINT" : "SIGKILL");
    ended = lines("out/journal.jsonl").at(-1).includes('"type":"end"');
    for (const { name } of jobs("run")) {
      const task = name.replace("sample/", "");
      if (!callsWhenRecorded.has(task)) callsWhenRecorded.set(task, callsOf(task));
    }
    expect(stops).toBeLessThan(30);
  }
  expect(stops).toBeGreaterThan(3);
  const names = jobs().map(({ kind, name }) => `${kind} ${name}`);
  expect([names.length, new Set(names).size]).toEqual([18, 18]);
  for (const [task, calls] of callsWhenRecorded) expect(callsOf(task)).toBe(calls);
  const resumed = await readBenchmark(path("out"));
  expect(resumed.failures).toEqual([]);
  expect(scoresOf(resumed)).toEqual(scoresOf(await run(config, { out: "straight" })));
}, 300_000);

test.skipIf(noProc).each(["SIGKILL", "SIGINT"])(
  "%s on the runner leaves no process behind",
  async (signal) => {
    const { start, lines, jobs } = scratch(TRIANGLES);
    const { stop } = start({ algorithms: [LINGERING] });
    await until(() => lines("pids").length === 3);
    await stop(signal);
    await until(() => !lines("pids").map(Number).some(isAlive));
    expect(jobs("run")).toEqual([]);
  },
);

test.skipIf(noProc)("if the guardian was killed too, the next run ends what is left", async () => {
  const { start, run, lines, write } = scratch(TRIANGLES);
  const config = { algorithms: [LINGERING], measures: [] };
  const { child, stop } = start(config);
  await until(() => lines("pids").length === 3);
  const table = processTable();
  const children = table.pids.filter((pid) => table.info(pid)?.parent === child.pid);
  process.kill(
    children.find((pid) => readFileSync(`/proc/${pid}/cmdline`, "utf8").includes("guardian")),
    "SIGKILL",
  );
  await stop();
  expect(lines("pids").map(Number).map(isAlive)).toEqual([true, true, true]);
  write("go", "");
  expect(statuses(await run(config))).toEqual({ "linger/two": "ok" });
  expect(lines("pids").map(Number).map(isAlive)).toEqual([false, false, false]);
});

test("a second run on a folder is refused, and disturbs nothing", async () => {
  const { start, run, has, write, read, path, lines } = scratch(TRIANGLES);
  const config = {
    algorithms: [
      script("a", `touch "$1/started"; until [ -e "$1/go" ]; do sleep 0.05; done; ${COUNTED}`),
    ],
  };
  const { child, exited } = start(config);
  await until(() => has("started"));
  const journal = read("out/journal.jsonl");
  await expect(run(config)).rejects.toThrow(
    `Another run is using this folder (process ${child.pid} on`,
  );
  expect(await readBenchmark(path("out"))).toMatchObject({ pending: 1, runs: [] });
  expect(read("out/journal.jsonl")).toBe(journal);
  write("go", "");
  expect(await exited).toEqual([0, null]);
  expect(statuses(await run(config))).toEqual({ "a/two": "ok" });
  expect(lines("calls")).toEqual(["two"]);
});

test("a torn last line costs its own job, and the journal is only ever added to", async () => {
  const { run, read, path, lines, notices, jobs } = scratch(TRIANGLES);
  const config = { algorithms: [script("a", COUNTED)] };
  const first = await run(config);
  truncateSync(path("out/journal.jsonl"), read("out/journal.jsonl").indexOf('"kind":"score"') + 30);
  const torn = read("out/journal.jsonl");
  expect((await readBenchmark(path("out"))).pending).toBe(1);
  expect(scoresOf(await run(config))).toEqual(scoresOf(first));
  await run(config);
  expect(read("out/journal.jsonl").startsWith(torn)).toBe(true);
  expect([lines("calls").length, jobs("score").length]).toEqual([1, 1]);
  expect(notices.join()).not.toContain("damaged");
});

test("a job that ended just before the runner died is not repeated", async () => {
  const { run, read, write, path, lines, jobs } = scratch(TRIANGLES);
  const config = { algorithms: [script("a", COUNTED)], measures: [] };
  await run(config);
  const [record] = jobs("run");
  truncateSync(
    path("out/journal.jsonl"),
    read("out/journal.jsonl").indexOf('{"type":"job","kind":"run"'),
  );
  write(`out/.partita/work/${record.key}/receipt.json`, JSON.stringify(record));
  renameSync(path("out/results/a/clusters/two"), path(`out/.partita/work/${record.key}/out`));
  expect((await run({ ...config, measures: ["ari"] })).summary).toMatchObject([{ mean: 1 }]);
  expect(lines("calls")).toHaveLength(1);
});

test("only what is new or has changed is done, even after the folder has moved", async () => {
  const { run, path, jobs, write } = scratch({ ...TRIANGLES, mine: `#!/bin/sh\n${ANSWER}\n` });
  let [out, seen] = ["out", 0];
  const newJobs = async (more) => {
    await run({ algorithms: [{ name: "a", command: ["./mine"] }], ...more }, { out });
    const all = jobs(undefined, out).map(({ kind, name, scoring }) =>
      [kind, name, ...Object.keys(scoring?.usage ?? {})].join(" "),
    );
    return all.slice(seen, (seen = all.length));
  };
  expect(await newJobs()).toEqual(["import two", "run a/two", "score a/two modularity"]);
  renameSync(path(out), path((out = "moved")));
  expect(await newJobs({ measures: ["ari", "modularity"] })).toEqual(["score a/two ari"]);
  expect(await newJobs({ shuffles: 1, measures: [] })).toEqual(["shuffle two.1", "run a/two.1"]);
  write("two.cnl", "1 2\n3 4 5 6\n");
  expect(await newJobs({ measures: ["ari"] })).toEqual(["import two", "score a/two ari"]);
  appendFileSync(path("mine"), "# edited\n");
  expect(await newJobs({ measures: [] })).toEqual(["run a/two"]);
  const [archive] = readdirSync(path("moved/backup"));
  expect(archived(path(`moved/backup/${archive}`))).toContain("results/a/clusters/two/found.cnl");
});

test("forced regeneration backs up first, and takes nothing of a network with a longer name", async () => {
  const { run, read, write, path, jobs } = scratch({ "out/networks/net/net^10.nse": "1 2\n" });
  const config = { networks: [{ ...LFR, instances: 2 }], shuffles: 1, algorithms: [] };
  await run(config);
  const original = read("out/networks/net/net^1.nse");
  write("out/networks/net/net^1.nse", "1 2\n");
  await run(config, { redo: ["networks"] });

  expect(read("out/networks/net/net^1.nse")).toBe(original);
  expect(jobs()).toHaveLength(8);
  const archives = readdirSync(path("out/backup"));
  expect(archives).toEqual([expect.stringMatching(/^networks_\d{6}_\d{6}\.tar\.gz$/)]);
  const sizes = {};
  list({
    file: path(`out/backup/${archives[0]}`),
    sync: true,
    onReadEntry: (entry) => (sizes[entry.path] = entry.size),
  });
  expect(sizes).toMatchObject({
    "networks/net/net^1.nse": 4,
    "networks/net/net^1.1.nse": original.length,
  });
  expect(read("out/networks/net/net^10.nse")).toBe("1 2\n");
});

test("a redo that is interrupted goes on, instead of starting over", async () => {
  const { run, write, lines, has } = scratch(TRIANGLES);
  const blocking = `if rm "$1/block"; then touch "$1/blocked"; sleep 600; fi; ${ANSWER}`;
  const config = { measures: [], algorithms: [script("a", COUNTED), script("b", blocking)] };
  await run(config);
  write("block", "");
  const controller = new AbortController();
  const interrupted = run(config, { redo: ["runs"], jobs: 1, signal: controller.signal }).catch(
    (reason) => reason,
  );
  await until(() => has("blocked"));
  controller.abort("enough");
  expect(await interrupted).toBe("enough");
  expect(statuses(await run(config, { redo: ["runs"] }))).toEqual({ "a/two": "ok", "b/two": "ok" });
  expect(lines("calls")).toHaveLength(2);
});

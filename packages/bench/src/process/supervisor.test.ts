import { describe, expect, onTestFinished, test } from "vitest";
import { isAlive, scratch, skipFor, until } from "../testing/scratch.js";
import { expandRanges } from "./cores.js";
import { hasProc, psTable } from "./process-table.js";
import { ProcessTrees } from "./process-trees.js";
import { findGnuTime } from "./programs.js";
import { Supervisor } from "./supervisor.js";

const MB = 2 ** 20;
const hog = (megabytes, then = "setInterval(() => held, 1e3)") =>
  `"${process.execPath}" -e 'const held = Buffer.alloc(${megabytes * MB}, 1); ${then}'`;
const GNU_TIME = findGnuTime();
const noGnuTime = skipFor(!GNU_TIME && "GNU time is not installed");
const noProc = skipFor(!hasProc() && "there is no /proc");

function supervised(gnuTime) {
  const folder = scratch();
  const supervisor = new Supervisor({ gnuTime });
  onTestFinished(() => supervisor.close());
  const files = {
    stdout: folder.path("out"),
    stderr: folder.path("err"),
    usage: folder.path("usage"),
  };
  const sh = (body, limits = {}, more = {}) =>
    supervisor.run({ command: ["sh", "-c", body], cwd: folder.dir, files, limits, ...more });
  return { ...folder, sh };
}

describe.each([...(noGnuTime ? [] : [["with", GNU_TIME]]), ["without", null]])(
  "%s GNU time",
  (_, gnuTime) => {
    test("output goes to the logs, and the ending is told as it was", async () => {
      const { sh, read } = supervised(gnuTime);
      expect(await sh("echo said; echo warned >&2")).toMatchObject({
        status: "ok",
        exitCode: 0,
        signal: null,
      });
      expect([read("out"), read("err")]).toEqual(["said\n", "warned\n"]);
      expect(await sh("exit 137")).toMatchObject({
        status: "crashed",
        exitCode: 137,
        signal: null,
      });
      expect(await sh("kill -KILL $$")).toMatchObject({
        status: "crashed",
        exitCode: null,
        signal: "SIGKILL",
      });
    });

    test("a hang is ended at the timeout, and keeps its figures", async () => {
      const ending = await supervised(gnuTime).sh("sleep 600", { timeout: 0.3 });
      expect(ending).toMatchObject({ status: "timeout", reason: "ran for more than 0.3s" });
      expect(ending.usage.wall).toBeGreaterThan(0);
      expect(ending.usage.peakMemory).toBeGreaterThan(0);
    });

    test("the memory limit is on the sum over the tree", async () => {
      const { sh, lines } = supervised(gnuTime);
      const ending = await sh(`for i in 1 2 3; do ${hog(60)} & echo $! >> pids; done; wait`, {
        memory: 200 * MB,
      });
      expect(ending).toMatchObject({ status: "out-of-memory", reason: "took more than 200 MB" });
      expect(ending.usage.peakMemory).toBeGreaterThan(200 * MB);
      expect(lines("pids").map(Number).map(isAlive)).toEqual([false, false, false]);
    });
  },
);

test("a job that ignores SIGTERM is killed", async () => {
  const { sh, has, read } = supervised();
  const controller = new AbortController();
  const body = "trap 'echo > asked' TERM; echo $$ > pid; while :; do sleep 0.1; done";
  const ending = sh(body, {}, { signal: controller.signal });
  await until(() => has("pid") && read("pid"));
  controller.abort();
  expect(await ending).toMatchObject({ signal: "SIGKILL" });
  expect(has("asked")).toBe(true);
  expect(isAlive(Number(read("pid")))).toBe(false);
});

test.skipIf(noProc)(
  "nothing is left behind: no orphan, no daemon, none with its environment cleared",
  async () => {
    const { sh, lines } = supervised();
    const stray = "sh -c 'echo $$ >> pids; exec sleep 600'";
    const body = `touch pids; ${stray} & (setsid ${stray} &); env -i ${stray} &
    until [ $(wc -l < pids) = 3 ]; do sleep 0.05; done`;
    expect((await sh(body)).status).toBe("ok");
    expect(lines("pids").map(Number).map(isAlive)).toEqual([false, false, false]);
  },
);

test.skipIf(noGnuTime)(
  "a short job's CPU time and peak are measured, and held to the limit",
  async () => {
    const { sh } = supervised(GNU_TIME);
    const { status, usage } = await sh(hog(60, "while (process.cpuUsage().user < 2e5);"), {
      memory: 200 * MB,
    });
    expect(status).toBe("ok");
    expect(usage.user).toBeGreaterThanOrEqual(0.19);
    expect(usage.peakMemory).toBeGreaterThan(60 * MB);
    expect((await sh("true", { memory: 1024 })).status).toBe("out-of-memory");
  },
);

test("a flood of output is stopped", async () => {
  const flood = "while :; do head -c 100000 /dev/zero; sleep 0.02; done";
  const ending = await supervised().sh(flood, { logSize: MB / 4 });
  expect(ending).toMatchObject({ status: "bad-output", reason: "printed more than 256 KB" });
});

test("ps stands in for /proc", async () => {
  const { sh, lines } = supervised(null);
  const trees = new ProcessTrees("none", 0, psTable);
  const ending = sh(
    "sleep 600 & echo $! > pid; wait",
    {},
    { onStart: ({ root }) => trees.addRoot(root, "job") },
  );
  const pid = Number(await until(() => lines("pid")[0]));
  expect(trees.scan().find((member) => member.pid === pid).bytes).toBeGreaterThan(0);
  await trees.kill("job");
  expect(isAlive(pid)).toBe(false);
  expect((await ending).signal).toBe("SIGKILL");
});

test("lists of CPUs are read", () => expect(expandRanges("\t0-2,8")).toEqual([0, 1, 2, 8]));

import { expect, test } from "vitest";
import { corePins } from "../process/cores.js";
import {
  ANSWER,
  isAlive,
  scratch,
  script,
  skipFor,
  statuses,
  TRIANGLES,
} from "../testing/scratch.js";

const ring = (count) =>
  Array.from({ length: count }, (_, i) => `${i + 1} ${((i + 1) % count) + 1}\n`).join("");
const HOG = `"${process.execPath}" -e 'const held = Buffer.alloc(150 << 20, 1); setInterval(() => held, 1e3)'`;

test("a crash, a hang, a hog or garbage costs that job alone", async () => {
  const { run, read, has, lines } = scratch(TRIANGLES);
  const results = await run({
    algorithms: [
      script("crash", "echo 1 2 > half.cnl; echo 'it broke' >&2; exit 3"),
      script("hang", "sleep 600", { timeout: "0.3s" }),
      script("hog", HOG, { memory: "100MB" }),
      script("bytes", "printf '\\000\\001\\377\\376\\000' > a.cnl"),
      script("words", "echo Segmentation fault > a.cnl"),
      script("shifted", "printf '0 1 2\\n3 4 5\\n' > a.cnl"),
      script("silent", "echo 1 > notes.txt", { levels: "*.cnl" }),
      script("vandal", 'echo junk > "$3"; ln -s nowhere a.cnl; rm -rf ../out'),
      { name: "absent", command: ["./no-such-program"] },
      script("good", `sleep 600 & echo $! > "$1/stray"; echo hello; ${ANSWER}`),
    ],
  });
  expect(
    Object.fromEntries(results.runs.map((run) => [run.algorithm, [run.status, run.reason]])),
  ).toEqual({
    crash: ["crashed", "exit status 3: it broke"],
    hang: ["timeout", "ran for more than 0.3s"],
    hog: ["out-of-memory", "took more than 100 MB"],
    bytes: ["bad-output", expect.stringMatching(/^a\.cnl/)],
    words: ["bad-output", expect.stringMatching(/^a\.cnl.*2 nodes that the network lacks/)],
    shifted: ["bad-output", 'a.cnl: It names 1 node that the network lacks, such as "0".'],
    silent: ["empty", expect.stringContaining('matches *.cnl (it wrote "notes.txt")')],
    vandal: ["empty", "wrote no clusters"],
    absent: ["skipped", expect.stringMatching(/no-such-program does not exist$/)],
    good: ["ok", undefined],
  });
  expect(results.failures).toHaveLength(9);
  expect(results.summary.filter(({ mean }) => mean !== null)).toMatchObject([
    { algorithm: "good", mean: expect.closeTo(5 / 14, 12) },
  ]);
  expect(isAlive(Number(read("stray")))).toBe(false);
  expect(read("two.nse")).toBe(TRIANGLES["two.nse"]);
  expect(read("out/results/crash/clusters/two.err")).toBe("it broke\n");
  expect(has("out/results/crash/clusters/two.failed/half.cnl")).toBe(true);
  expect(read("out/results/good/clusters/two.log")).toBe("hello\n");
  expect(has("out/results/good/clusters/two.err")).toBe(false);
  expect(lines("out/results/hang.rcp")[1]).toMatch(/\t-15\ttwo$/);
});

test("a failed job is tried again only under a higher limit, or when asked", async () => {
  const { run, write, jobs } = scratch(TRIANGLES);
  const config = (timeout) => ({
    measures: [],
    algorithms: [
      script("slow", `test -e "$1/mended" || sleep 600; ${ANSWER}`, { timeout }),
      script("broken", `test -e "$1/mended" && ${ANSWER}`),
    ],
  });
  const failed = { "slow/two": "timeout", "broken/two": "crashed" };
  expect(statuses(await run(config(0.3)))).toEqual(failed);
  write("mended", "");
  expect(statuses(await run(config(0.3)))).toEqual(failed);
  expect(statuses(await run(config(0)))).toEqual({ ...failed, "slow/two": "ok" });
  expect(statuses(await run(config(0), { redo: ["failed"] }))).toEqual({
    "slow/two": "ok",
    "broken/two": "ok",
  });
  expect(jobs("run")).toHaveLength(4);
});

test("after a timeout, larger networks are skipped for that setting alone", async () => {
  const { run } = scratch({ "big.nse": ring(40), "small.nse": ring(10), "small^1.nse": ring(11) });
  const algorithms = [script("hang", "sleep 600", { timeout: 0.2 }), script("good", ANSWER)];
  const config = { networks: ["*.nse"], measures: [], algorithms };
  const results = await run(config, { jobs: 1 });
  expect(statuses(results)).toEqual({
    ...{ "hang/small": "timeout", "hang/small^1": "timeout", "hang/big": "skipped" },
    ...{ "good/small": "ok", "good/small^1": "ok", "good/big": "ok" },
  });
  expect(results.runs[0].reason).toBe("hang/small, on a smaller network, ran for more than 0.2s");
  expect(statuses(await run(config))).toEqual(statuses(results));
  expect(statuses(await run({ ...config, skipLarger: false }))["hang/big"]).toBe("timeout");
});

test("what a stage's deadline cuts off is left for the next run", async () => {
  const { run, write } = scratch(TRIANGLES);
  const algorithms = ["a", "b"].map((name) =>
    script(name, `test -e "$1/go" || sleep 600; ${ANSWER}`),
  );
  const { failures } = await run({ algorithms, measures: [], deadline: 0.3 }, { jobs: 1 });
  expect(failures).toMatchObject(
    Array(2).fill({ status: "skipped", reason: "the stage's deadline of 0.3s passed" }),
  );
  write("go", "");
  expect(statuses(await run({ algorithms, measures: [] }))).toEqual({
    "a/two": "ok",
    "b/two": "ok",
  });
});

test("jobs too heavy to run together are run one after the other", async () => {
  const { run, notices, lines } = scratch(TRIANGLES);
  // Each holds its memory until a third start shows that one of them was put back, or it runs alone.
  const program = `const fs = require("fs"), starts = process.argv[1] + "/starts";
    fs.appendFileSync(starts, process.pid + "\\n");
    const held = Buffer.alloc(150 << 20, 1);
    const alive = (pid) => { try { return process.kill(+pid, 0); } catch { return false; } };
    setInterval(() => {
      const pids = fs.readFileSync(starts, "utf8").trim().split("\\n");
      if (pids.length < 2 || pids.filter(alive).length > 1) return held;
      fs.writeFileSync("a.cnl", "1 2 3");
      process.exit();
    }, 50);`;
  const algorithms = ["a", "b"].map((name) => ({
    name,
    command: [process.execPath, "-e", program, "{configDir}"],
  }));
  const results = await run({ algorithms, measures: [], poolMemory: "300MB" });
  expect(statuses(results)).toEqual({ "a/two": "ok", "b/two": "ok" });
  expect(lines("starts")).toHaveLength(3);
  expect(notices).toContainEqual(expect.stringMatching(/more than 300 MB together.*1 job at once/));
});

test.skipIf(skipFor(corePins().length === 0 && "jobs cannot be pinned here"))(
  "a job can be pinned to one core",
  async () => {
    const { run, read } = scratch(TRIANGLES);
    await run({
      pinCores: true,
      measures: [],
      algorithms: [script("a", "grep Cpus_allowed_list /proc/self/status")],
    });
    expect(read("out/results/a/clusters/two.log")).toMatch(/:\s+\d+\n$/);
  },
);

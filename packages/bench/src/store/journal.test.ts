import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readBenchmark } from "../benchmark.js";
import { scratch, statuses, TRIANGLES } from "../testing/scratch.js";
import { Journal, readJournal } from "./journal.js";

// Written by the first release. Never change it: every later release must open it whole.
const VERSION_1 = readFileSync(new URL("./fixtures/journal-v1.jsonl", import.meta.url), "utf8");
const unlocked = { verify: () => undefined };

test("a journal of version 1 opens whole", async () => {
  const results = await readBenchmark(scratch({ "journal.jsonl": VERSION_1 }).dir);
  expect(statuses(results)).toEqual({
    ...{ "right/two": "ok", "right/two.1": "ok", "hang/two": "timeout", "hang/two.1": "timeout" },
    ...{ "crash/two": "crashed", "crash/two.1": "crashed" },
    ...{ "garbage/two": "bad-output", "garbage/two.1": "bad-output" },
  });
  expect(results.summary.filter(({ algorithm }) => algorithm === "right")).toMatchObject([
    { measure: "ari", mean: 1, count: 2 },
    { measure: "modularity", mean: expect.closeTo(5 / 14, 12), count: 2 },
  ]);
  expect(results).toMatchObject({ pending: 0, networks: [{ name: "two", nodes: 6, edges: 7 }] });
  expect(results.runs[0].usage.peakMemory).toBeGreaterThan(0);
});

test("a run on a folder of version 1 repeats none of its runs or scorings", async () => {
  const outputs = ["right", "garbage"].flatMap((name) =>
    ["two", "two.1"].map((task) => [`out/results/${name}/clusters/${task}/kept`, ""]),
  );
  const { run, jobs } = scratch({
    ...TRIANGLES,
    ...Object.fromEntries(outputs),
    "out/journal.jsonl": VERSION_1,
  });
  const before = jobs().length;
  await run(
    JSON.parse(VERSION_1.split("\n").findLast((line) => line.includes('"type":"start"'))).config,
  );
  // The shuffle's file is not among those restored above.
  expect(
    jobs()
      .slice(before)
      .map(({ kind }) => kind),
  ).toEqual(["shuffle"]);
});

test("a later version is refused, and its folder left alone", async () => {
  const later = VERSION_1.replace('"version":1', '"version":2');
  const { run, read, path } = scratch({ ...TRIANGLES, "out/journal.jsonl": later });
  const refusal =
    /journal.jsonl, line 1: The journal has version 2; this Partita reads up to 1.\nUpgrade/;
  await expect(run({})).rejects.toThrow(refusal);
  await expect(readBenchmark(path("out"))).rejects.toThrow(refusal);
  expect([readdirSync(path("out")), read("out/journal.jsonl")]).toEqual([["journal.jsonl"], later]);
});

test("another program's file of the same name is refused", async () => {
  const { run } = scratch({ ...TRIANGLES, "out/journal.jsonl": '{"dear":"diary"}\n' });
  await expect(run({})).rejects.toThrow("This is not the journal of a benchmark.");
});

test("cut short within a record, a journal opens, takes more, and reads the same again", () => {
  const { write, path } = scratch();
  const lines = VERSION_1.split("\n");
  const [head, record] = [`${lines[0]}\n`, lines.find((line) => line.includes('"type":"job"'))];
  for (const cut of [0, 1, 2, 50, record.length - 2, record.length - 1, record.length]) {
    write("j", head + record.slice(0, cut));
    const journal = new Journal(path("j"), unlocked);
    journal.append({ type: "end", time: "" });
    journal.close();
    const state = readJournal(path("j"));
    expect(state).toMatchObject({ ended: true, damaged: [], lines: journal.state.lines });
    expect(state.latest("import", "two") !== undefined).toBe(cut === record.length);
  }
});

test("a damaged line is reported and the rest is kept", async () => {
  const lines = VERSION_1.split("\n");
  const at = lines.findIndex((line) => line.includes('"name":"crash/two"'));
  const notices = [];
  const { dir } = scratch({ "journal.jsonl": lines.with(at, "\0\0\0").join("\r\n") });
  const results = await readBenchmark(dir, { onNotice: (message) => notices.push(message) });
  expect(notices).toEqual([expect.stringContaining(`line ${at + 1}: damaged`)]);
  expect([results.runs.length, results.pending]).toEqual([7, 1]);
});

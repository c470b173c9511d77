import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import {
  ANSWER,
  missing,
  scratch,
  script,
  skipFor,
  statuses,
  TRIANGLES,
} from "../testing/scratch.js";

const LINKS = TRIANGLES["two.nse"];
const SHOW = script("show", `cat "$3"; ${ANSWER}`);
const shown = (read, task, name = "show") => read(`out/results/${name}/clusters/${task}.log`);
const rows = (text) => text.split("\n").filter((line) => /^\d/.test(line));

test("snapshots and namesakes are instances of one network", async () => {
  const files = ["a/net.nse", "a/net^1.nse", "a/net^1.1.nse", "b/net.nse", "b/year.2019.nse"];
  const { run, lines } = scratch({
    ...Object.fromEntries(files.map((name) => [name, LINKS])),
    "a/net^1.cnl": TRIANGLES["two.cnl"],
  });
  const config = { networks: ["a", "b/*"], measures: ["ari"], algorithms: [script("x", ANSWER)] };
  const results = await run(config);
  const ids = Object.fromEntries(
    lines("out/results/path_ids.map").map((line) => line.split("\t").reverse()),
  );
  expect(results.runs.map(({ task }) => task)).toEqual([
    ...[`net#${ids["a/net.nse"]}`, "net^1", "net^1.1", `net#${ids["b/net.nse"]}`, "year_2019"],
  ]);
  expect(results.resources).toMatchObject([
    { network: "net", runs: 4 },
    { network: "year.2019", runs: 1 },
  ]);
  // Only one instance has a ground truth, and its shuffle shares it.
  expect(results.summary).toMatchObject([{ network: "net", mean: 1, count: 2, fails: 0 }]);

  const reordered = await run({ ...config, networks: ["b/*", "a"] });
  const started = ({ runs }) =>
    Object.fromEntries(runs.map(({ name, usage }) => [name, usage.wall]));
  expect(started(reordered)).toEqual(started(results));
});

test("direction comes from the header, else the setting, else the extension", async () => {
  const both = "1 2\n2 1\n2 3\n3 2\n";
  const { run, read } = scratch({
    "header.nsa": `# Nodes: 3, Arcs: 4\n${both}`,
    "set.nsa": both,
    "bare.nsa": both,
  });
  const networks = [{ path: "{header,set}.nsa", directed: false }, "bare.nsa"];
  const results = await run({
    networks,
    measures: [],
    algorithms: [script("show", 'echo {directed}; cat "$3"')],
  });
  expect(results.networks.map(({ name, edges }) => [name, edges, shown(read, name)[0]])).toEqual([
    ["header", 4, "1"],
    ["set", 2, "0"],
    ["bare", 4, "1"],
  ]);
  expect(shown(read, "set")).toContain("Edges: 2");
});

test("any format is read, and each algorithm gets the form that it asks for", async () => {
  const csv = gzipSync(
    `source;target;weight\r\n${rows(LINKS)
      .map((row) => `${row.replace(" ", ";")};1,5\r\n`)
      .join("")}`,
  );
  const { run, read, dir } = scratch({
    "two.csv.gz": csv,
    "labels.csv": "id,club,age\n1,a,5\n2,a,6\n3,a,7\n4,b,5\n5,b,6\n6,b,7\n",
  });
  const form = (input, body = SHOW.command[2]) => script(input, body, { input });
  const results = await run({
    networks: [{ path: "two.csv.gz", truth: "labels.csv#club" }],
    measures: ["ari"],
    convert: ["hig"],
    algorithms: [
      ...[form("edges"), form("hig"), form("original", 'basename "$3"')],
      // A .lig file has a node 0 that the network lacks.
      form("lig", "wc -c < {weights}; printf '0\\n1 2 3\\n4 5 6\\n' > a.cnl"),
      {
        name: "table",
        command: ["printf", "1 a\\n2 a\\n3 a\\n4 b\\n5 b\\n6 b\\n"],
        stdout: true,
        format: "table",
      },
    ],
  });
  expect(results.summary.map(({ mean }) => mean)).toEqual([1, 1, null, 1, 1]);
  expect(shown(read, "two", "edges")).toBe(
    rows(LINKS)
      .map((row) => `${row.replace(" ", "\t")}\t1.5\n`)
      .join(""),
  );
  expect(shown(read, "two", "hig")).toBe(read("two.hig"));
  expect(shown(read, "two", "original")).toBe("two.csv.gz\n");
  expect(Number(shown(read, "two", "lig"))).toBe(4 * 14);
  expect(readdirSync(dir).sort()).toEqual(["labels.csv", "out", "two.csv.gz", "two.hig"]);
});

test("shuffles keep the links, thinned copies lose some, and the seed decides both", async () => {
  const clique = Array.from({ length: 100 }, (_, i) => [
    1 + Math.floor(i / 10),
    1 + (i % 10),
  ]).filter(([a, b]) => a < b);
  const { run, read } = scratch({
    "k.nse": `# Nodes: 10, Edges: 45\n${clique.map((link) => `${link.join(" ")}\n`).join("")}`,
  });
  const config = {
    networks: [{ path: "k.nse", removeLinks: [20] }],
    shuffles: 1,
    measures: [],
    algorithms: [SHOW],
  };
  const results = await run(config);
  expect(results.networks).toMatchObject([
    { name: "k", edges: 45 },
    { name: "k@20p", edges: 36 },
  ]);
  const shuffle = shown(read, "k.1");
  expect(shuffle).toMatch(/^# Nodes: 10/);
  expect(rows(shuffle)).not.toEqual(rows(read("k.nse")));
  expect(rows(shuffle).sort()).toEqual(rows(read("k.nse")).sort());
  expect(rows(shown(read, "k@20p.1"))).toHaveLength(36);
  await run({ ...config, networks: ["k.nse"], seed: 2 });
  expect(shown(read, "k.1")).not.toBe(shuffle);
});

test("a bad network or truth stops the run before any algorithm starts", async () => {
  const { run, jobs } = scratch({
    "bad.nse": "1 2 1\n2 3 x\n",
    "two.nse": LINKS,
    "two.cnl": "a b\n",
  });
  await expect(run({ networks: ["bad.nse"] })).rejects.toThrow(/bad.nse, line 2: /);
  await expect(run({})).rejects.toThrow(/two.cnl: The ground truth shares no node/);
  expect(jobs("run")).toEqual([]);
});

test("labels and values reach a program as they are, and never a shell", async () => {
  const label = "$(touch pwned); `touch pwned` <b>";
  const program = `#!/bin/sh\nprintf '%s\\n' "$@"\n${ANSWER}\n`;
  const { run, lines, dir } = scratch({
    [`${label}.nse`]: LINKS,
    "bin/mine": program,
    "lib.py": "",
  });
  const command = ["bin/mine", "{x}", "--seed={seed}", "{{x}}", "lib.py", "out.txt"];
  const { runs } = await run({
    networks: ["*.nse"],
    algorithms: [{ name: `../${label}`, command, params: { x: label } }],
  });
  expect(runs).toMatchObject([{ status: "ok", network: label, algorithm: `../${label}` }]);
  const [folder, task] = runs[0].name.split("/");
  expect(lines(`out/results/${folder}/clusters/${task}.log`)).toEqual([
    label,
    `--seed=${runs[0].seed}`,
    "{x}",
    `${dir}/lib.py`,
    "out.txt",
  ]);
  expect(readdirSync(dir, { recursive: true }).filter((name) => /(^|\/)pwned$/.test(name))).toEqual(
    [],
  );
});

test("levels are capped, chosen by another measure if asked, and a measure that cannot apply says why", async () => {
  const levels =
    "printf '1 2\\n3 4 5 6\\n' > 0.cnl; echo 1 > 1.cnl; printf '1 2 3\\n4 5 6\\n' > 2.cnl; printf '1 2 3 4\\n3 4 5\\n' > 3.cnl";
  const { run, has } = scratch({ "two.nse": LINKS, "two.cnl": "1 2\n3 4 5 6\n" });
  const config = {
    maxLevels: 3,
    measures: ["ari", "conductance"],
    algorithms: [script("a", levels)],
  };
  const { runs, summary } = await run(config);
  expect(runs[0].levels.map(({ level, coverage }) => [level, coverage])).toEqual([
    ["0", 1],
    ["2", 1],
    ["3", 5 / 6],
  ]);
  expect(runs[0].levels[2].undefined.ari).toMatch(/ari/);
  expect(has("out/results/a/clusters/two/1.cnl")).toBe(true);
  expect(summary.map(({ mean }) => mean)).toEqual([1, expect.closeTo(1 / 7, 12)]);
  expect((await run({ ...config, selectBy: "conductance" })).summary[0].mean).toBeCloseTo(
    12 / 37,
    12,
  );
});

test("every built-in algorithm runs, and all but the baseline find an easy truth", async () => {
  const { run } = scratch();
  const networks = [{ lfr: { N: 200, k: 12, maxk: 20, mut: 0.05, minc: 20, maxc: 30 } }];
  const algorithms = ["louvain", "slpa", "randcommuns", { name: "scp", params: { k: [3, 30] } }];
  const results = await run({ networks, algorithms, measures: ["gnmi"] });
  expect(statuses(results)["scp/N200k12!k30"]).toBe("empty");
  expect(results.summary.map(({ params, mean }) => [params, mean > 0.9])).toEqual([
    ["", true],
    ["", true],
    ["", false],
    ["k3", true],
  ]);
  expect(results.networks).toMatchObject([{ nodes: 200, mixing: 0.05, family: "N 200, k 12" }]);
});

test.skipIf(skipFor(missing("mcl")))("the mcl preset runs MCL", async () => {
  const { run } = scratch();
  const networks = [
    { name: "net", lfr: { N: 200, k: 12, maxk: 20, mut: 0.1, minc: 20, maxc: 30 } },
  ];
  const { runs, summary } = await run({ networks, algorithms: ["mcl"], measures: ["nmi"] });
  expect(runs.map(({ params, status }) => `${params} ${status}`)).toEqual([
    "I1.4 ok",
    "I2 ok",
    "I4 ok",
    "I6 ok",
  ]);
  expect(runs[3].levels[0].clusters).toBeGreaterThan(runs[0].levels[0].clusters);
  expect(summary[0]).toMatchObject({ coverage: 1 });
  expect(summary[0].mean).toBeGreaterThan(0.95);
});

test("the oslom2 preset gives a plain name, and takes the levels from beside the input", async () => {
  const standIn = `#!/bin/sh
echo "$@"; mkdir "$2_oslo_files"; cd "$2_oslo_files"
printf '#module 0 size: 3\\n1 2 3\\n#module 1 size: 3\\n4 5 6\\n' > tp
echo 1 2 3 4 5 6 > tp1; echo 1 > tp_without_singletons\n`;
  const { run, read } = scratch({ ...TRIANGLES, "oslom/oslom_undir": standIn });
  const algorithm = { name: "oslom2", programDir: "oslom", args: ["-r", "{r}"], params: { r: 5 } };
  const { runs, summary } = await run({ algorithms: [algorithm], measures: ["ari"] });
  expect(shown(read, "two!r5", "oslom2")).toBe(
    `-f ../input/network.dat -w -seed ${runs[0].seed} -r 5\n`,
  );
  expect(runs[0].levels.map(({ level }) => level)).toEqual(["tp", "tp1"]);
  expect(summary[0].mean).toBe(1);
});

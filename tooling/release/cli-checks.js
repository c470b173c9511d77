import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "./shell.js";

/** The installed command must find its libraries and its worker entries. */
export function testInstalledCommand(project) {
  const partita = (args) =>
    run(project, join(project, "node_modules/.bin/partita"), ...args.split(" "));

  test("the command evaluates, and writes a report", () => {
    const files = "examples/karate/louvain.cnl --truth examples/karate/clubs.csv";
    const output = partita(
      `evaluate ${files} --graph examples/karate/network.gml --format json --report r.html`,
    );
    expect(JSON.parse(output).results[0].scores.modularity).toBeGreaterThan(0.4);
    expect(readFileSync(join(project, "r.html"), "utf8")).toContain("<svg");
  });

  test("the command runs a benchmark in child processes", () => {
    const networks = [{ name: "n", instances: 1, lfr: { N: 200, k: 10, maxk: 20, muw: 0.1 } }];
    const config = { networks, algorithms: ["louvain"], measures: ["nmi"] };
    writeFileSync(join(project, "bench.json"), JSON.stringify(config));
    expect(partita("bench run bench.json --out bench --format csv")).toMatch(
      /louvain.*,(1|0\.9\d+),/,
    );
  });
}

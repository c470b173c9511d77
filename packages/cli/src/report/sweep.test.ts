import { thresholdSweep } from "@partita/mcl-metrics";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../testing/partita.js";
import { writeSweepReport } from "./sweep.js";

test("the steps of a sweep become a page", async () => {
  const { dir, read } = project();
  const path = [0.9, 0.9, 0.3, 0.9, 0.6].map((weight, node) => [node, node + 1, weight]);
  const graph = { name: "path.abc", nodes: 6, smallSize: 2, column: "threshold" };
  const steps = thresholdSweep(path, [0.1, 0.5, 0.8], graph);
  await writeSweepReport(join(dir, "sweep.html"), steps, graph);
  const text = read("sweep.html")
    .replace(/<\/t[dh]>/g, "|")
    .replace(/<[^>]*>/g, "");
  expect(text).toContain(
    "breaks up at cutoff 0.5, where its largest component falls to 50% of the nodes.",
  );
  expect(text).toContain("0.1|1|6|0|100%|1.7|0.5|2|3|0|80%|1.3|0.8|3|3|1|60%|1.0|");
});

import { expect, test } from "vitest";
import { closeReport } from "../index.js";
import { read } from "../testing/reading.js";
import { close } from "../testing/samples.js";

const result = (name, score, quality) => ({
  name,
  score,
  stability: 0.7,
  quality,
  preFactor: 0.9,
  times: [1, 2, 3],
  clusters: [
    [1, 1],
    [2, 0.2],
    [2, 0.6],
    [2, null],
    [3, 0.5],
  ].map(([time, stability], cluster) => ({ time, cluster, size: 3, stability })),
  objects: Object.entries({ p: 1, q: 0.5, r: null, s: 0.1 })
    .map(([object, stability]) => ({ object, stability }))
    .values(),
});

test("the page names the weakest time, clusters and objects, and leaves the unrated out", () => {
  const page = read(closeReport({ results: [result("a", 0.61, 0.1)] }));
  expect(page.answer).toBe("a scores 0.610 by CLOSE, with a mean stability of 0.700.");
  expect(page.lede).toBe(
    "Its clusters are least stable at time 2 (0.400 on average). The least stable objects are s and q.",
  );
  const clusters = page
    .within("least-stable-clusters", "text")
    .filter((text) => text.includes(" at "));
  expect(clusters).toEqual(["1 at 2", "4 at 3", "2 at 2", "0 at 1"]);
  expect(page.text).toContain("no rating: 1 object");
});

test("quality is an error, except with exploit", () => {
  const pageOf = (measure) =>
    read(closeReport({ measure, results: [result("a", 0.5, 0.1), result("b", 0.6, 0.3)] }));
  expect(pageOf("mae").answer).toBe("b has the best CLOSE score, 0.600, ahead of a at 0.500.");
  expect(pageOf("mae").all(".best")).toEqual(["0.600", "0.100"]);
  expect(pageOf("exploit").all(".best")).toEqual(["0.600", "0.300"]);
});

test("many clusters are counted, all of them", () => {
  const page = read(closeReport(close({ clusters: 100, times: 20 })));
  const counts = page.within("stability-by-cluster", "title").map(Number);
  expect(counts.reduce((a, b) => a + b)).toBe(2000);
});

test("a clustering with nothing rated has a page", () => {
  const page = read(
    closeReport({
      results: [{ ...result("a", 0, null), stability: null, clusters: [], objects: [] }],
    }),
  );
  expect(page.lede).toBe("No cluster could be rated.");
});

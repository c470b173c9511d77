import { expect, test } from "vitest";
import { benchReport } from "../index.js";
import { read } from "../testing/reading.js";
import { bench, NMI } from "../testing/samples.js";

const pageOf = (means, jobs = []) => {
  const scores = Object.entries(means).flatMap(([algorithm, values]) =>
    values.map((mean, i) => ({ algorithm, network: `n${i}`, measure: "nmi", mean })),
  );
  return read(benchReport({ measures: [NMI], networks: [], scores, jobs }));
};

test("failing on a hard network does not win an algorithm first place", () => {
  const page = pageOf({ quitter: [0.8, null], steady: [0.9, 0.1], broken: [null, null] });
  expect(page.answer).toBe(
    "steady scores best, with a mean nmi of 0.900, ahead of quitter at 0.800.",
  );
  expect(page.lede).toContain("over the 1 network that every scored algorithm completed");
  expect(page.rows).toEqual([
    ["steady", "0.900"],
    ["quitter", "0.800"],
    ["broken", "n/a"],
  ]);
  expect(pageOf({ a: [0.8, null], b: [null, 0.1] }).lede).toContain(
    "each mean is over different networks",
  );
});

test("a sweep gets a chart for each family, and its sizes are pooled", () => {
  const page = read(benchReport(bench()));
  expect(page.charts).toEqual([
    "score-by-mixing-1",
    "score-by-mixing-2",
    "scores-1",
    "time",
    "memory",
    "failures",
  ]);
  expect(page.within("score-by-mixing-2", "title")).toHaveLength(3 * 6 - 1);
  expect(page.within("time", "title")).toHaveLength(3 * 2);
  expect(page.lede).toContain("upper bounds");
});

test("failures are listed with their cause, and stay out of the timings", () => {
  const job = (status, seconds, more) => ({
    algorithm: "a",
    network: "n0",
    status,
    seconds,
    ...more,
  });
  const page = pageOf({}, [
    job("ok", 2),
    job("timeout", 900, { detail: "over 15m" }),
    job("timeout", 900),
    job("crashed", 1, { algorithm: "", stage: "generate" }),
  ]);
  expect(page.answer).toBe("There are no scores to compare, after 3 runs.");
  expect(page.lede).toBe("3 jobs gave no result: 2 timeout and 1 crashed.");
  expect(page.rows).toEqual([
    ["a", "n0", "timeout", "over 15m", "2"],
    ["–", "n0", "crashed (generate)", "", "1"],
  ]);
  expect(page.within("time", "text")).toContain("2 s");
});

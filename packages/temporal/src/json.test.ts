import fc from "fast-check";
import { expect, test } from "vitest";
import { TemporalClustering } from "./index.js";
import { historyOf, snapshots } from "./testing/histories.js";

const again = (history) => TemporalClustering.fromJSON(JSON.stringify(history));

test("any history reads back the same", () => {
  fc.assert(
    fc.property(snapshots, fc.boolean(), (list, explicit) => {
      const history = historyOf(list);
      if (explicit) history.addMatching(history.communityMatching("dice"));
      expect(again(history).toJSON()).toEqual(history.toJSON());
      expect(again(history).communityMatching()).toEqual(history.communityMatching());
    }),
  );
});

test("version 1 keeps its layout", () => {
  const history = new TemporalClustering()
    .addClustering([[1, "007"], [1]], 2020, { algorithm: "slpa", params: { t: 9 }, coverage: 0.5 })
    .addClustering({ a: "red" }, new Date("2021-02-03"));
  const stored = {
    version: 1,
    clusters: [
      {
        tid: 2020,
        communities: { "2020_0": [1, "007"], "2020_1": [1] },
        algorithm: "slpa",
        params: { t: 9 },
        overlap: true,
        coverage: 0.5,
      },
      {
        tid: "2021-02-03",
        tidType: "date",
        communities: { "2021-02-03_0": ["a"] },
        labels: ["red"],
        algorithm: "",
        params: null,
        overlap: false,
        coverage: 1,
      },
    ],
    matchings: null,
  };
  expect(history.toJSON()).toEqual(stored);
  expect(TemporalClustering.fromJSON(stored).toJSON()).toEqual(stored);
  expect(again(history).getObservationIds()).toEqual([2020, new Date("2021-02-03")]);
});

test("shares are kept", () => {
  const observation = {
    tid: 1,
    communities: { "1_0": [1, 2], "1_1": [2] },
    shares: [[1, 0.25], [0.75]],
  };
  expect(TemporalClustering.fromJSON({ clusters: [observation] }).toJSON().clusters).toMatchObject([
    observation,
  ]);
});

test.each([
  [{ timeOrder: ["pre", "post"] }, ["pre", "post"]],
  [{ dateOrder: "mdy" }, ["3/4/2020", "4/3/2020"]],
])("%j is stored", (options, times) => {
  const history = new TemporalClustering(options);
  for (const time of times) history.addClustering([[1]], time);
  expect(again(history).getObservationIds()).toEqual(times);
});

test("CDlib's file is read, less its repeated matches and those with score 0", () => {
  const history = TemporalClustering.fromJSON(`{"clusters": [
    {"tid": 0.0, "communities": {"0.0_0": [1, 2], "0.0_1": [3]}, "algorithm": "Louvain", "params": null, "overlap": false, "coverage": 1.0},
    {"tid": 1, "communities": {"1_0": [1, 2], "1_1": [4]}, "algorithm": "Louvain", "params": {}, "overlap": false, "coverage": 1}],
    "matchings": [["0.0_0", "1_0", 1.0], ["0.0_1", "1_0", 0], ["0.0_0", "1_0", 1.0], ["0.0_1", "1_1"]]}`);
  expect(history.getCommunity("0_1")).toEqual(["3"]);
  expect(history.communityMatching()).toEqual([
    ["0_0", "1_0", 1],
    ["0_1", "1_1", 1],
  ]);
});

test.each([
  ['{"clusters": [', /not JSON/],
  [[], /"clusters" must be a list/],
  [{ version: 2, clusters: [] }, /version 2.*\n.*update/],
  [{ clusters: [{ communities: {} }] }, /clusters\[0\].tid/],
  [{ clusters: [{ tid: 1, communities: { "1_0": 3 } }] }, /list of nodes/],
  [{ clusters: [{ tid: 1, communities: { "1_0": [2 ** 60] } }] }, /below 2\^53/],
  [{ clusters: [], matchings: [["1_0", "2_0", 1]] }, /no community/],
])("%j is refused", (json, message) => {
  expect(() => TemporalClustering.fromJSON(json)).toThrow(message);
});

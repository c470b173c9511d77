import fc from "fast-check";
import { expect, test } from "vitest";
import { historyOf, jaccard, partitions, setsAt, shared, snapshots } from "./testing/histories.js";

const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
const sum = (values) => values.reduce((a, b) => a + b, 0);

function plainFacets(set, others) {
  const touching = others.filter((other) => shared(set, other.set) > 0);
  const f = touching.map((other) => shared(set, other.set));
  const [largest, second] = f.toSorted((a, b) => b - a);
  const identity = sum(touching.map((other, r) => f[r] ** 2 / other.set.size)) / sum(f) || 0;
  return {
    unicity: f.length < 2 ? 1 : (largest - second) / sum(f),
    identity: expect.closeTo(identity, 12),
    outflow:
      [...set].filter((node) => !others.some((other) => other.set.has(node))).length / set.size,
  };
}

test("the facets equal their definitions", () => {
  fc.assert(
    fc.property(snapshots, (list) => {
      const events = historyOf(list).events("facets");
      expect(Object.keys(events)).toEqual(
        list.flatMap((_, t) => setsAt(list, t).map(({ id }) => id)),
      );
      list.forEach((_, time) => {
        for (const { id, set } of setsAt(list, time)) {
          for (const [side, other] of [
            ["backward", time - 1],
            ["forward", time + 1],
          ]) {
            if (!list[other]) expect(events[id]).not.toHaveProperty(side);
            else expect(events[id][side]).toMatchObject(plainFacets(set, setsAt(list, other)));
          }
        }
      });
    }),
  );
});

test.each([
  ["birth", "death", [[90]]],
  [
    "accumulation",
    "dispersion",
    [
      [0, 20, 21],
      [1, 30, 31],
    ],
  ],
  ["growth", "shrink", [[0, 1]]],
  ["expansion", "reduction", [[0], [1]]],
  ["continuation", "continuation", [range(0, 9)]],
  ["merge", "split", [range(0, 5), range(5, 10)]],
  ["offspring", "ancestor", [range(0, 30)]],
  ["reorganization", "disassemble", [range(-20, 5), range(5, 30)]],
])("%s is %s with time reversed", (backward, forward, others) => {
  const events = historyOf([others, [range(0, 10)], others]).events()["1_0"];
  expect([events.backward.event, events.forward.event]).toEqual([backward, forward]);
});

test("the weight is the product of the three factors", () => {
  const { backward } = historyOf([[range(0, 6), range(6, 9)], [range(0, 10)]]).events()["1_0"];
  expect(backward).toMatchObject({ event: "merge", weight: expect.closeTo((2 / 3) * 1 * 0.9, 12) });
});

test("Greene's links are the pairs above the threshold", () => {
  fc.assert(
    fc.property(snapshots, fc.constantFrom(0, 0.1, 0.25, 0.5), (list, threshold) => {
      const events = historyOf(list).events("greene", { threshold });
      const linked = (set, time) =>
        setsAt(list, time).filter((c) => jaccard(set, c.set) > threshold);
      const plain = (set, time, other, [none, several, part]) => {
        const links = linked(set, other);
        if (links.length !== 1)
          return { event: links.length ? several : none, links: links.length };
        return { event: linked(links[0].set, time).length > 1 ? part : "continuation", links: 1 };
      };
      list.forEach((_, time) => {
        for (const { id, set } of setsAt(list, time)) {
          expect(events[id]).toEqual({
            backward: list[time - 1] && plain(set, time, time - 1, ["birth", "merge", "offspring"]),
            forward: list[time + 1] && plain(set, time, time + 1, ["death", "split", "ancestor"]),
          });
        }
      });
    }),
  );
});

test.each(["facets", "greene"])(
  "relabelling is no event for %s, and keeps the tracks",
  (method) => {
    fc.assert(
      fc.property(partitions, ([communities]) => {
        const history = historyOf([communities, communities.toReversed()]);
        const tracks = history.trackIds();
        for (const [id, { backward, forward }] of Object.entries(history.events(method))) {
          expect((backward ?? forward).event).toBe("continuation");
          if (forward) expect(tracks[`1_${3 - Number(id.slice(2))}`]).toBe(tracks[id]);
        }
      }),
    );
  },
);

test("the closest piece of a split keeps the track, and the closest part of a merge gives it", () => {
  const history = historyOf([[range(0, 10)], [range(0, 3), range(3, 10)], [[50], range(0, 10)]]);
  expect(history.trackIds()).toEqual({ "0_0": 0, "1_0": 1, "1_1": 0, "2_0": 2, "2_1": 0 });
  expect(history.trackIds({ threshold: 0.8 })).toEqual({
    "0_0": 0,
    "1_0": 1,
    "1_1": 2,
    "2_0": 3,
    "2_1": 4,
  });
});

test("no track passes through two communities of one time", () => {
  fc.assert(
    fc.property(snapshots, (list) => {
      const visits = Object.entries(historyOf(list).trackIds()).map(
        ([id, track]) => `${id[0]} ${track}`,
      );
      expect(new Set(visits).size).toBe(visits.length);
    }),
  );
});

test("an unknown method and a threshold out of range are refused", () => {
  expect(() => historyOf([]).events("asur")).toThrow(/facets, greene/);
  expect(() => historyOf([]).trackIds({ threshold: 1 })).toThrow(/below 1/);
});

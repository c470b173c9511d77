import fc from "fast-check";
import { DirectedGraph } from "graphology";
import { expect, test } from "vitest";
import { historyOf, jaccard, setsAt, shared, snapshots } from "./testing/histories.js";

const PLAIN = {
  jaccard,
  overlap: (a, b) => shared(a, b) / Math.min(a.size, b.size),
  dice: (a, b) => (2 * shared(a, b)) / (a.size + b.size),
  containment: (a, b) => shared(a, b) / a.size,
};

function plainMatching(list, similarity, twoSided) {
  return list.flatMap((_, time) => {
    const [earlier, later] = [setsAt(list, time), setsAt(list, time + 1)];
    return earlier.flatMap((a) =>
      later.flatMap((b) => {
        const score = similarity(a.set, b.set);
        const forward = later.every(({ set }) => similarity(a.set, set) <= score);
        const backward = earlier.every(({ set }) => similarity(set, b.set) <= score);
        return score > 0 && (forward || (twoSided && backward)) ? [[a.id, b.id, score]] : [];
      }),
    );
  });
}

test.each(Object.keys(PLAIN))("%s equals trying every pair, named or as a function", (name) => {
  fc.assert(
    fc.property(snapshots, fc.boolean(), (list, twoSided) => {
      const wanted = plainMatching(list, PLAIN[name], twoSided);
      expect(historyOf(list).communityMatching(name, { twoSided })).toEqual(wanted);
      expect(historyOf(list).communityMatching(PLAIN[name], { twoSided })).toEqual(wanted);
    }),
  );
});

test("a function is also tried on communities that share no node", () => {
  const sameSize = (a, b) => Number(a.size === b.size);
  expect(historyOf([[[1, 2]], [[3], [4, 5]]]).communityMatching(sameSize)).toEqual([
    ["0_0", "1_1", 1],
  ]);
});

test("a bad similarity is refused", () => {
  expect(() => historyOf([]).communityMatching("cosine")).toThrow(/jaccard, overlap/);
  expect(() => historyOf([[[1]], [[1]]]).communityMatching(() => NaN)).toThrow(
    /0_0 and 1_0 is NaN/,
  );
});

test("the polytree holds every community, and the matches as weighted edges", () => {
  const polytree = historyOf([[[1, 2], [9]], [[1, 2, 3, 4]]]).lifecyclePolytree();
  expect(polytree).toBeInstanceOf(DirectedGraph);
  expect(polytree.nodes()).toEqual(["0_0", "0_1", "1_0"]);
  expect(polytree.getNodeAttributes("1_0")).toEqual({ time: 1, position: 0, size: 4 });
  expect(polytree.mapEdges((_, { weight }, from, to) => [from, to, weight])).toEqual([
    ["0_0", "1_0", 0.5],
  ]);
});

test("an explicit matching replaces the computed one", () => {
  const history = historyOf([
    [[1], [2]],
    [[1], [2]],
  ]);
  expect([history.hasExplicitMatch(), history.getExplicitCommunityMatch()]).toEqual([false, null]);
  history.addMatching([["0_0", "1_1", 0.25]]);
  history.communityMatching()[0][2] = 9;
  expect(history.hasExplicitMatch()).toBe(true);
  expect(history.getExplicitCommunityMatch()).toEqual([["0_0", "1_1", 0.25]]);
  expect(history.communityMatching("dice")).toEqual([["0_0", "1_1", 0.25]]);
  expect(history.lifecyclePolytree().outNeighbors("0_0")).toEqual(["1_1"]);
});

test.each([
  [[["0_0", "1_7", 1]], /no community "1_7"/],
  [[["1_0", "0_0", 1]], /forward in time/],
  [[["0_0", "1_0"]], /finite score/],
  [
    [
      ["0_0", "1_0", 1],
      ["0_0", "1_0", 0.5],
    ],
    /twice/,
  ],
])("the matching %j is refused", (matches, message) => {
  const history = historyOf([[[1]], [[1]]]);
  expect(() => history.addMatching(matches)).toThrow(message);
  expect(history.hasExplicitMatch()).toBe(false);
});

import fc from "fast-check";
import { TemporalClustering } from "../index.js";

const community = fc.uniqueArray(fc.oneof(fc.nat(9), fc.constantFrom("a", "b_1", "__proto__")), {
  maxLength: 6,
});
const partition = fc
  .array(fc.nat(4), { maxLength: 14 })
  .map((labels) =>
    [0, 1, 2, 3].map((label) => [...labels.keys()].filter((i) => labels[i] === label)),
  );

/** Snapshots in which nodes come and go, and communities may overlap or be empty. */
export const snapshots = fc.array(fc.oneof(fc.array(community, { maxLength: 5 }), partition), {
  maxLength: 5,
});
export const partitions = fc.array(partition, { minLength: 2, maxLength: 4 });

/** The snapshots at the times 0, 1, 2... */
export function historyOf(list) {
  const history = new TemporalClustering();
  list.forEach((communities, time) => history.addClustering(communities, time));
  return history;
}

/** The communities of one time that have members, as ids and sets. */
export function setsAt(list, time) {
  return (list[time] ?? [])
    .map((members, position) => ({ id: `${time}_${position}`, set: new Set(members.map(String)) }))
    .filter(({ set }) => set.size > 0);
}

export const shared = (a, b) => [...a].filter((node) => b.has(node)).length;
export const jaccard = (a, b) => shared(a, b) / new Set([...a, ...b]).size;

import { toClustering, toGraph } from "@partita/core";
import fc from "fast-check";

const AWKWARD = [
  "__proto__",
  "constructor",
  "=SUM(A1)",
  "'=x",
  "@ann",
  "-x",
  "+1",
  "<b>",
  "a&amp;b",
  "Ann Lee",
  " pad ",
  "a,b",
  "a;b",
  "a|b",
  'say "hi"',
  '"',
  "it's",
  "#tag",
  "%",
  "*Edges",
  "a:0.5",
  "GO:0008150",
  "7>",
  "x:",
  "{a}",
  "[1]",
  "1.0",
  "1e+05",
  "1.4E+18",
  "007",
  "-3",
  "0,5",
  "1400000000000000001",
  "4000000000",
  "José",
  "日本",
  "😀",
  "a\tb",
  "two\nlines",
  "back\\slash",
  "NA",
  "node",
  "time",
  "graph",
];

const smallIds = fc.nat(12).map(String);
const anyIds = fc.oneof(
  smallIds,
  fc.nat(2 ** 31 - 1).map(String),
  fc.constantFrom(...AWKWARD),
  fc.string({ minLength: 1, maxLength: 5 }),
  fc.stringMatching(/^[a-e]{1,3}\d?$/),
);
const idPools = fc.oneof(
  ...[smallIds, anyIds].map((ids) => fc.uniqueArray(ids, { minLength: 1, maxLength: 9 })),
);

const weights = fc.oneof(
  fc.integer({ min: -3, max: 2000 }),
  fc.double({ min: -1e300, max: 1e300, noNaN: true }).map((weight) => weight + 0),
  fc.integer({ min: 1, max: 9999 }).map((thousandths) => thousandths / 1000),
);

/** Small graphs with awkward ids. Every node has an edge. */
export const graphs = fc
  .tuple(idPools, fc.boolean(), fc.boolean())
  .chain(([ids, directed, weighted]) => {
    const edge = fc.tuple(
      fc.constantFrom(...ids),
      fc.constantFrom(...ids),
      weighted ? weights : fc.constant(1),
    );
    return fc
      .array(edge, { minLength: 1, maxLength: 12 })
      .map((list) => toGraph(list, { directed }));
  });

export const covers = idPools
  .chain((ids) => fc.array(fc.subarray(ids, { minLength: 1 }), { minLength: 1, maxLength: 5 }))
  .map((lists) => toClustering(lists));

export const partitions = fc.tuple(idPools, idPools).chain(([ids, names]) => {
  const label = fc.constantFrom("x", ...names.filter((name) => !/^(NA|nan|NaN|null)$/.test(name)));
  return fc
    .tuple(...ids.map((id) => fc.tuple(fc.constant(id), label)))
    .map((pairs) => toClustering(new Map(pairs)));
});

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 150 }), {
  minLength: 1,
  maxLength: 5,
});

const SYNTAX = [..."\n\r\t \"',;|#%*:>[]{}<&\\.-e09\0\xc3\xff"].map((character) =>
  character.charCodeAt(0),
);

/** A function that damages bytes: it cuts, repeats, overwrites and inserts. */
export const mutations = fc
  .array(
    fc.tuple(fc.nat(5), fc.nat(), fc.nat(30), fc.oneof(fc.constantFrom(...SYNTAX), fc.nat(255))),
    { minLength: 1, maxLength: 4 },
  )
  .map(
    (steps) => (original) =>
      steps.reduce((bytes, [kind, place, length, byte]) => {
        const at = place % (bytes.length + 1);
        const [before, after] = [bytes.subarray(0, at), bytes.subarray(at)];
        const middles = [
          [],
          [after.subarray(length)],
          [after.subarray(0, length), after],
          [Buffer.of(byte), after.subarray(1)],
          [Buffer.of(byte), after],
          [Buffer.from("9".repeat(length)), after],
        ];
        return Buffer.concat([before, ...middles[kind]]);
      }, original),
  );

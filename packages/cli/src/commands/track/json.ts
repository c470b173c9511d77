import { describeCommunity, type Followed } from "./follow.js";

function* lines<Item>(items: Iterable<Item>, lineOf: (item: Item) => string): Iterable<string> {
  let separator = "";
  for (const item of items) {
    yield `${separator}\n    ${lineOf(item)}`;
    separator = ",";
  }
  if (separator) yield "\n  ";
}

/** A line for each match and each community: there may be too many to make one object of. */
export function* trackJson(followed: Followed): Iterable<string> {
  const { series, trend, trendMeasure, tracks } = followed;
  const times = series.snapshots.map(({ time }) => time);
  const head = { times, trendMeasure: trendMeasure.id, trend, tracks: tracks.count };
  yield "{\n";
  for (const [key, value] of Object.entries(head)) yield `  "${key}": ${JSON.stringify(value)},\n`;
  yield '  "matches": [';
  yield* lines(followed.matches(), (match) => JSON.stringify(match));
  yield '],\n  "events": {';
  yield* lines(followed.communities(), (record) => {
    const { label, size, track } = describeCommunity(followed, record);
    const { backward, forward } = record.events;
    return `${JSON.stringify(record.id)}: ${JSON.stringify({ label, size, track, backward, forward })}`;
  });
  yield "}\n}\n";
}

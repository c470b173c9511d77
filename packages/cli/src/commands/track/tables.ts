import { plural } from "@partita/core/internal";
import type { BackwardEvent, ForwardEvent } from "@partita/temporal";
import type { EventRecord } from "@partita/temporal/internal";
import { formatScore, type Cell, type Table } from "../../shell/tables.js";
import { describeCommunity, hasTellingLabels, type Followed } from "./follow.js";
import type { TrackFlags } from "./options.js";

const CHANGES_SHOWN = 10;
const MATCHES_SHOWN = 3;

const MEANINGS: Record<BackwardEvent | ForwardEvent, string> = {
  continuation: "carries on from one community",
  growth: "one community, with many newcomers",
  shrink: "most members leave, the rest carry on",
  merge: "formed of several communities",
  split: "breaks into several communities",
  offspring: "a piece of an earlier community",
  ancestor: "becomes part of a later community",
  expansion: "several communities, with many newcomers",
  reduction: "most members leave, the rest split",
  reorganization: "formed of pieces of several communities",
  disassemble: "scatters into parts of several communities",
  accumulation: "newcomers, with pieces of several communities",
  dispersion: "most members leave, the rest scatter",
  birth: "has no clear forerunner",
  death: "has no clear successor",
};
const EVENTS = Object.keys(MEANINGS) as (keyof typeof MEANINGS)[];

export function trackTables(followed: Followed, flags: TrackFlags, forPeople: boolean): Table[] {
  const { counts, largest } = survey(followed);
  const tables = [
    timeline(followed, counts, forPeople),
    ...(forPeople ? [summary(counts, flags)] : []),
  ];
  if (flags.perCommunity) tables.push(communities("Communities", followed, null, forPeople));
  else if (forPeople && !flags.matches && largest.length > 0) {
    tables.push({
      ...communities("Largest communities that changed", followed, largest, true),
      notes: ["--per-community lists every community, and --matches every match."],
    });
  }
  if (flags.matches)
    tables.push({ title: "Matches", header: ["from", "to", "score"], rows: followed.matches() });
  return tables;
}

/** Counts the events on the way to each time, and finds the largest communities with a change. */
function survey(followed: Followed) {
  const { snapshots } = followed.series;
  const counts = snapshots.map(() => EVENTS.map(() => 0));
  const sizeOf = ({ place, community }: EventRecord) =>
    snapshots[place].membership.sizes[community];
  const largest: EventRecord[] = [];
  for (const record of followed.communities()) {
    const { backward, forward } = record.events;
    if (backward) counts[record.place][EVENTS.indexOf(backward.event)]++;
    // A continuation would be counted from both of its ends.
    const changesNext = forward && forward.event !== "continuation";
    if (changesNext) counts[record.place + 1][EVENTS.indexOf(forward.event)]++;
    if (!changesNext && (!backward || backward.event === "continuation")) continue;
    const at = largest.findLastIndex((other) => sizeOf(other) >= sizeOf(record)) + 1;
    if (at < CHANGES_SHOWN) largest.splice(at, 0, record);
    if (largest.length > CHANGES_SHOWN) largest.pop();
  }
  return {
    counts,
    largest: largest.sort((a, b) => a.place - b.place || a.community - b.community),
  };
}

function timeline(followed: Followed, counts: number[][], forPeople: boolean): Table {
  const { series, tracks, trend, trendMeasure } = followed;
  const { snapshots } = series;
  const total = snapshots.reduce((sum, { positions }) => sum + positions.length, 0);
  return {
    title: `${plural(total, "community", "communities")} on ${plural(tracks.count, "track")}, at ${plural(snapshots.length, "time")}`,
    header: [
      "time",
      "nodes",
      "communities",
      trendMeasure.id,
      ...(forPeople ? ["continued"] : EVENTS),
    ],
    rows: snapshots.map(({ name, nodes, positions }, t) => [
      name,
      { count: nodes.length },
      { count: positions.length },
      t > 0 ? trend[t - 1] : "",
      ...counts[t].slice(0, forPeople ? 1 : undefined).map((count) => (t > 0 ? { count } : "")),
    ]),
  };
}

function summary(counts: number[][], flags: TrackFlags): Table {
  return {
    title: `Events (${flags.events})`,
    header: ["event", "count", "meaning"],
    rows: EVENTS.flatMap((event, i) => {
      const count = counts.reduce((sum, atTime) => sum + atTime[i], 0);
      return count > 0 ? [[event, { count }, MEANINGS[event]]] : [];
    }),
  };
}

/** Of the `chosen` communities, or of all. */
function communities(
  title: string,
  followed: Followed,
  chosen: EventRecord[] | null,
  forPeople: boolean,
): Table {
  const { snapshots } = followed.series;
  const showsLabels = !forPeople || hasTellingLabels(followed.series);
  const matched = forPeople ? matchesByCommunity(followed, chosen) : undefined;
  function* rows(): Iterable<Cell[]> {
    for (const record of chosen ?? followed.communities()) {
      const { label = "", size, track } = describeCommunity(followed, record);
      const { backward, forward } = record.events;
      yield [
        record.id,
        ...(forPeople ? [] : [snapshots[record.place].name]),
        ...(showsLabels ? [label] : []),
        { count: size },
        String(track),
        backward?.event ?? "",
        forward?.event ?? "",
        ...(matched ? [shortList(matched.get(record.id) ?? [])] : []),
      ];
    }
  }
  const header = [
    "community",
    !forPeople && "time",
    showsLabels && "label",
    "size",
    "track",
    "backward",
    "forward",
    forPeople && "matches",
  ];
  return { title, header: header.filter((name) => name !== false), rows: rows() };
}

function matchesByCommunity(
  followed: Followed,
  chosen: EventRecord[] | null,
): Map<string, string[]> {
  const wanted = chosen && new Set(chosen.map(({ id }) => id));
  const matched = new Map<string, string[]>();
  for (const [from, to, score] of followed.matches()) {
    if (wanted && !wanted.has(from)) continue;
    if (!matched.has(from)) matched.set(from, []);
    matched.get(from)?.push(`${to} (${formatScore(score)})`);
  }
  return matched;
}

function shortList(items: readonly string[]): string {
  const more = items.length > MATCHES_SHOWN ? ` and ${items.length - MATCHES_SHOWN} more` : "";
  return items.slice(0, MATCHES_SHOWN).join(", ") + more;
}

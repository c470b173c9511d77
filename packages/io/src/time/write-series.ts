import { PartitaError } from "@partita/core";
import { seriesJsonHead, snapshotToJson, timeName } from "@partita/core/internal";
import type { Series, TimeTable } from "@partita/core/internal";
import { extensionOf } from "../extensions.js";
import { field } from "../table/field.js";

/** Gives the label to write for a community of the snapshot at a place in time. */
export type Relabeller = (place: number, community: number) => string;

const TABLE_EXTENSIONS = ["csv", "tsv", "txt", ""];

/** Refuses a name that promises a format which is not written. No extension means CSV. */
export function checkSeriesPath(path: string, { json }: { json: boolean }): void {
  const extension = extensionOf(path);
  if (TABLE_EXTENSIONS.includes(extension) || (json && extension === "json")) return;
  throw new PartitaError(`Cannot write this as .${extension}.`, {
    kind: "usage",
    file: path,
    hint: `End the name in ${json ? ".json, " : ""}.csv or .tsv.`,
  });
}

function separatorFor(path: string): string {
  checkSeriesPath(path, { json: false });
  return ["tsv", "txt"].includes(extensionOf(path)) ? "\t" : ",";
}

/** A TemporalClustering's JSON for a `.json` path, and otherwise a table. */
export function seriesText(series: Series, path: string): Iterable<string> {
  checkSeriesPath(path, { json: true });
  return extensionOf(path) === "json" ? seriesJsonText(series) : seriesTableText(series, path);
}

/** An observation a line, so that no string has to hold them all. */
export function* seriesJsonText(series: Series): Iterable<string> {
  yield `${JSON.stringify(seriesJsonHead(series)).slice(0, -1)},"clusters":[`;
  for (const [place, snapshot] of series.snapshots.entries()) {
    yield `${place > 0 ? "," : ""}\n${JSON.stringify(snapshotToJson(series, snapshot))}`;
  }
  yield `\n],"matchings":${JSON.stringify(series.matching)}}\n`;
}

/** A row for each membership: with tabs for a `.tsv` or `.txt` path, and otherwise as CSV. */
export function* seriesTableText(
  series: Series,
  path: string,
  labelColumn = "cluster",
  relabel: Relabeller = (place, community) => series.labelOf(series.snapshots[place], community),
): Iterable<string> {
  const separator = separatorFor(path);
  yield `${["node", "time", labelColumn].join(separator)}\n`;
  for (const [place, snapshot] of series.snapshots.entries()) {
    const time = field(snapshot.name, separator);
    for (let community = 0; community < snapshot.positions.length; community++) {
      const tail = `${separator}${time}${separator}${field(relabel(place, community), separator)}\n`;
      const members = series.members(snapshot, community).map((id) => field(id, separator));
      yield members.join(tail) + tail;
    }
  }
}

/** The rows as they were read, features included, with the times in their standard form. */
export function* timeTableText(table: TimeTable, path: string): Iterable<string> {
  const separator = separatorFor(path);
  const { object, time, label, features } = table.columns;
  const line = (cells: string[]) => `${cells.join(separator)}\n`;
  const times = table.times.map((value) => field(timeName(value), separator));
  const width = table.featureNames.length;
  yield line(
    ["object", "time", "cluster", ...table.featureNames].map((name) => field(name, separator)),
  );
  for (let row = 0; row < table.rowCount; row++) {
    const values = features.subarray(row * width, (row + 1) * width);
    yield line([
      field(table.objects.idAt(object[row]), separator),
      times[time[row]],
      label[row] < 0 ? "" : field(table.labels.idAt(label[row]), separator),
      ...Array.from(values, (value) => (Number.isNaN(value) ? "" : String(value))),
    ]);
  }
}

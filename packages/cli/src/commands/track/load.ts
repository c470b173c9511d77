import { PartitaError } from "@partita/core";
import { numberOrName, plural, quote, Series } from "@partita/core/internal";
import { extensionOf, seriesFrom, splitSpec, withFile } from "@partita/io/internal";
import { basename, dirname, resolve } from "node:path";
import { usageError } from "../../shell/failure.js";
import { clusteringOptions, loadClustering } from "../../shell/inputs.js";
import type { TrackFlags } from "./options.js";
import { timeOptions } from "./time-flags.js";

const NEEDS_TWO =
  "Give a file for each of two or more times, or one table of node, time and cluster.";

export async function loadSeries(specs: readonly string[], flags: TrackFlags): Promise<Series> {
  if (flags.times && (flags.times.length !== specs.length || specs.length === 1)) {
    throw usageError(
      `--times gives ${plural(flags.times.length, "time")} for ${plural(specs.length, "file")}.`,
      "Give one for each snapshot file, in the same order.",
    );
  }
  const series =
    specs.length === 1 ? await loadWhole(specs[0], flags) : await loadSnapshots(specs, flags);
  if (series.snapshots.length >= 2) return series;
  throw new PartitaError(`There is ${series.snapshots.length ? "only one" : "no"} time.`, {
    file: specs[0],
    hint: NEEDS_TWO,
  });
}

function loadWhole(spec: string, flags: TrackFlags): Promise<Series> {
  const { path, column } = splitSpec(spec);
  if (/^(cnl|cmty|circles|clu|cl|mci|dump|gml|graphml|gexf)$/.test(extensionOf(path))) {
    throw usageError(`${path} is one snapshot, so there is nothing to follow.`, NEEDS_TWO);
  }
  const options = { ...clusteringOptions(spec, flags), ...timeOptions(flags), column };
  return withFile(path, (file) => seriesFrom(file, options));
}

async function loadSnapshots(specs: readonly string[], flags: TrackFlags): Promise<Series> {
  const times = flags.times ?? timesOf(specs);
  const seen = new Map<string, string>();
  times.forEach((time, i) => {
    if (seen.has(time)) {
      throw usageError(
        `${seen.get(time)} and ${specs[i]} both have the time ${quote(time)}.`,
        "Give each file's time with --times.",
      );
    }
    seen.set(time, specs[i]);
  });
  const series = new Series(timeOptions(flags));
  for (const [i, spec] of specs.entries()) {
    series.add(await loadClustering(spec, flags), numberOrName(times[i]));
  }
  return series;
}

/** The files' names without extensions; where those are all one, the columns or else the folders. */
function timesOf(specs: readonly string[]): string[] {
  const parts = specs.map(splitSpec);
  const names = parts.map(({ path }) =>
    basename(path).replace(/(?<=.)(\.cmty\.txt|\.[a-z][a-z\d]*)(\.gz)?$/i, ""),
  );
  const columns = parts.map(({ column }, i) => column ?? names[i]);
  const folders = parts.map(({ path }) => basename(dirname(resolve(path))) || "/");
  return [names, columns, folders].find((times) => new Set(times).size > 1) ?? names;
}

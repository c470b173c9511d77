import { checkSeriesPath, seriesTableText, seriesText } from "@partita/io/internal";
import { checkedThreshold } from "@partita/temporal/internal";
import { notice } from "../../shell/messages.js";
import { formatOf, printResult, writeOutput } from "../../shell/output.js";
import { follow, trendMeasureNamed, type Followed } from "./follow.js";
import { trackJson } from "./json.js";
import { loadSeries } from "./load.js";
import { trackCommand, type TrackFlags } from "./options.js";
import { polytreeWriter } from "./polytree.js";
import { trackTables } from "./tables.js";

export async function main(args: string[]): Promise<void> {
  const command = trackCommand().parse(args, { from: "user" });
  const flags = command.opts<TrackFlags>();
  // A wrong call is refused before any file is read.
  checkedThreshold(flags);
  if (flags.trend !== undefined) trendMeasureNamed(flags.trend);
  if (flags.polytree) polytreeWriter(flags.polytree);
  if (flags.relabel) checkSeriesPath(flags.relabel, { json: false });
  if (flags.save) checkSeriesPath(flags.save, { json: true });

  const followed = follow(await loadSeries(command.args, flags), flags);
  for (const warning of followed.warnings) notice(`warning: ${warning}`);
  await writeFiles(followed, flags);
  if (formatOf(flags) === "json") return writeOutput(flags.output, trackJson(followed));
  const tables = (forPeople: boolean) => trackTables(followed, flags, forPeople);
  await printResult({ json: () => null, tables }, flags);
}

async function writeFiles(followed: Followed, { polytree, relabel, save, report }: TrackFlags) {
  const { series, tracks } = followed;
  if (polytree) await writeOutput(polytree, polytreeWriter(polytree)(followed));
  if (relabel) {
    const trackOf = (place: number, community: number) => String(tracks.ids[place][community]);
    await writeOutput(relabel, seriesTableText(series, relabel, "track", trackOf));
  }
  if (save) await writeOutput(save, seriesText(series, save));
  if (report) {
    const { reportPage } = await import("./report.js");
    await writeOutput(report, [reportPage(followed)]);
  }
}

import { formatCount, plural } from "@partita/core/internal";
import { stackChart } from "../chart/bars.js";
import { COLOURS, FULL } from "../chart/theme.js";
import { figures, type Figure } from "../page/figure.js";
import { prose, type Content } from "../page/markup.js";
import { grouped } from "../page/numbers.js";
import { note, paragraph, section } from "../page/page.js";
import { table } from "../page/table.js";
import { capitalised, listed, named, shorten } from "../page/words.js";
import type { Benchmark } from "./benchmark.js";
import type { BenchJob } from "./input.js";

const HUES = [COLOURS.vermilion, COLOURS.orange, COLOURS.pink, COLOURS.muted, COLOURS.sky];
const MOST_ROWS = 30;

function byStatus(failures: readonly BenchJob[]): [string, BenchJob[]][] {
  return [...grouped(failures, ({ status }) => status)].sort((a, b) => b[1].length - a[1].length);
}

export function failureSentence({ runs, failures }: Benchmark): Content {
  if (failures.length === 0) return runs.length > 0 && "Every run finished.";
  const kinds = byStatus(failures).map(
    ([status, jobs]) => `${formatCount(jobs.length)} ${shorten(status, 30)}`,
  );
  return prose`${plural(failures.length, "job")} gave no result: ${listed(kinds)}.`;
}

export function failureSection(benchmark: Benchmark): Content {
  const { runs, failures } = benchmark;
  if (failures.length === 0) {
    return (
      runs.length > 0 && section("Failures", paragraph(`None in ${plural(runs.length, "run")}.`))
    );
  }
  const kinds = grouped(failures, (job) =>
    JSON.stringify([job.algorithm, job.network, job.stage, job.status]),
  );
  const rows = [...kinds.values()].slice(0, MOST_ROWS).map((jobs) => {
    const { algorithm, network, task, status, stage = "run", detail } = jobs[0];
    return [
      algorithm ? named(algorithm, 30) : "–",
      named(jobs.length === 1 ? (task ?? network) : network, 40),
      shorten(stage === "run" ? status : `${status} (${stage})`, 40),
      detail && shorten(detail, 200),
      formatCount(jobs.length),
    ];
  });
  const header = ["Algorithm", "Network", "Outcome", "Cause", "Jobs"];
  return section(
    "Failures",
    figures(runs.some(({ status }) => status !== "ok") && outcomes(benchmark)),
    table({ header, rows, textColumns: [1, 2, 3] }),
    note(
      rows.length < failures.length && "A row of several jobs gives the cause of the first. ",
      rows.length < kinds.size &&
        `The first ${rows.length} of ${formatCount(kinds.size)} rows are shown.`,
    ),
  );
}

function outcomes({ runs }: Benchmark): Figure {
  const failed = runs.filter(({ status }) => status !== "ok");
  const statuses = [
    "ok",
    ...byStatus(failed)
      .slice(0, HUES.length)
      .map(([status]) => status),
  ];
  const parts = [
    ...statuses.map((status, i) => ({
      name: i === 0 ? "Finished" : capitalised(status),
      colour: i === 0 ? COLOURS.rule : HUES[i - 1],
    })),
    { name: "Other", colour: COLOURS.green },
  ];
  const stacks = [...grouped(runs, ({ algorithm }) => algorithm)].map(([name, jobs]) => {
    const counts = parts.map(() => 0);
    for (const { status } of jobs)
      counts[statuses.includes(status) ? statuses.indexOf(status) : statuses.length]++;
    return { name, counts, failed: jobs.length - counts[0] };
  });
  const shown = stacks.sort((a, b) => b.failed - a.failed).slice(0, MOST_ROWS);
  return {
    id: "failures",
    title: "Runs by outcome",
    drawing: stackChart(shown, parts, "Runs", FULL),
    caption: shown.length < stacks.length && `The ${shown.length} algorithms that failed most.`,
  };
}

import { formatCount } from "@partita/core/internal";
import { formatDuration, formatMemory } from "../config/quantities.js";
import type { Board, JobRow } from "../jobs/board.js";
import { FAILED } from "./filter.js";

const MOST_ROWS = 200;
const REFRESH_SECONDS = 5;

export type Status = ReturnType<Board["progress"]> & { folder: string; jobs: JobRow[] };

const escape = (text: string) =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif }
body { max-width: 68rem; margin: 2rem auto; padding: 0 1rem }
h1 { font-size: 1.4rem; margin: 0 } h2 { font-size: 1.05rem; margin: 1.8rem 0 .4rem }
p { margin: .3rem 0 } progress { width: 100% } .quiet, th { opacity: .7 }
form { display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: end; margin-top: 1rem }
label { display: grid; font-size: .85rem } input { width: 8rem }
table { width: 100%; border-collapse: collapse; table-layout: fixed }
th, td { padding: .2rem .6rem .2rem 0; text-align: left; vertical-align: top; overflow-wrap: anywhere; border-bottom: 1px solid #8884 }
th { font-weight: 500; font-size: .85rem } th:nth-child(2), th:nth-child(3) { width: 7.5rem }
.number { text-align: right; width: 4.5rem; font-variant-numeric: tabular-nums }
.number + :not(.number) { padding-left: 1rem } .failed { color: light-dark(#b3261e, #ff8a80) }`;

const SECTIONS: [title: string, holds: (status: JobRow["status"]) => boolean][] = [
  ["Failed", (status) => FAILED.includes(status)],
  ["Running", (status) => status === "running"],
  ["Queued", (status) => status === "queued"],
  ["Skipped", (status) => status === "skipped"],
  ["Done", (status) => status === "ok" || status === "empty"],
];

const FILTERS = {
  name: "louvain",
  status: "failed,running",
  kind: "run",
  seconds: "60..",
  memory: "..512",
  exitCode: "1..255",
};
const LABELS: Record<string, string> = { memory: "memory (MB)", exitCode: "exit code" };

function row({ name, kind, status, exitCode, seconds, memory, reason }: JobRow): string {
  const numbers = [
    exitCode ?? "",
    seconds === null ? "" : formatDuration(seconds),
    memory ? formatMemory(memory * 2 ** 20) : "",
  ];
  return (
    `<tr><td>${escape(name)}<td>${escape(kind)}<td${FAILED.includes(status) ? ' class="failed"' : ""}>${escape(status)}` +
    `${numbers.map((text) => `<td class="number">${escape(String(text))}`).join("")}<td>${escape(reason ?? "")}`
  );
}

function section(title: string, jobs: readonly JobRow[]): string {
  if (jobs.length === 0) return "";
  const numbers = ["exit code", "time", "memory"]
    .map((name) => `<th class="number">${name}`)
    .join("");
  const rest = jobs.length - MOST_ROWS;
  return `<h2>${title} (${formatCount(jobs.length)})</h2>
<table><tr><th>job<th>kind<th>status${numbers}<th>reason
${jobs.slice(0, MOST_ROWS).map(row).join("\n")}
</table>${rest > 0 ? `<p class="quiet">${formatCount(rest)} more: filter to see them.</p>` : ""}`;
}

export function statusPage(
  { folder, stage, done, total, secondsLeft, jobs }: Status,
  query: URLSearchParams,
): string {
  const left = secondsLeft === null ? "" : `, about ${formatDuration(Math.ceil(secondsLeft))} left`;
  const inputs = Object.entries(FILTERS).map(
    ([key, example]) =>
      `<label>${LABELS[key] ?? key}<input name="${key}" placeholder="${example}" value="${escape(query.get(key) ?? "")}"></label>`,
  );
  const sections = SECTIONS.map(([title, holds]) =>
    section(
      title,
      jobs.filter((job) => holds(job.status)),
    ),
  );
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="refresh" content="${REFRESH_SECONDS}">
<title>${done} of ${total}: Partita benchmark</title><style>${STYLE}</style>
<h1>${escape(stage)}: ${formatCount(done)} of ${formatCount(total)}${left}</h1>
<p class="quiet">${escape(folder)} · <a href="/status.json?${escape(query.toString())}">JSON</a></p>
<progress value="${done}" max="${total || 1}"></progress>
<form>${inputs.join("")}<button>Filter</button></form>
${sections.join("") || "<p>No job fits.</p>"}
</html>
`;
}

import { PartitaError } from "@partita/core";
import { quote } from "@partita/core/internal";
import type { JobRow } from "../jobs/board.js";

export const FAILED = ["crashed", "timeout", "out-of-memory", "bad-output"];
export const TEXT_FIELDS = ["status", "kind", "name"] as const;
export const RANGE_FIELDS = ["seconds", "memory", "exitCode"] as const;

function range(text: string): (value: number | null) => boolean {
  const [low, high = low, extra] = text
    .split("..")
    .map((end) => (end.trim() === "" ? null : Number(end)));
  if (extra !== undefined || Number.isNaN(low) || Number.isNaN(high)) {
    throw new PartitaError(`${quote(text)} is not a range.`, {
      hint: "Write 5, 5..60, 5.. or ..60.",
    });
  }
  return (value) => value !== null && value >= (low ?? -Infinity) && value <= (high ?? Infinity);
}

/** Keeps the rows that fit a query such as `status=failed,running&seconds=60..&name=louvain`. */
export function filterRows(rows: readonly JobRow[], query: URLSearchParams): JobRow[] {
  const tests: ((row: JobRow) => boolean)[] = [];
  for (const [key, text] of query) {
    const ranged = RANGE_FIELDS.find((field) => field === key);
    if (text === "") continue;
    if (ranged) {
      const fits = range(text);
      tests.push((row) => fits(row[ranged]));
    } else if (key === "name") tests.push((row) => row.name.includes(text));
    else if (key === "status" || key === "kind") {
      const wanted = text.split(",").flatMap((word) => (word === "failed" ? FAILED : word));
      tests.push((row) => wanted.includes(row[key]));
    } else {
      const hint = `Filter by ${[...TEXT_FIELDS, ...RANGE_FIELDS].join(", ")}.`;
      throw new PartitaError(`Unknown field ${quote(key)}.`, { hint });
    }
  }
  return rows.filter((row) => tests.every((test) => test(row)));
}

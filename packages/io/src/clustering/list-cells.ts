import type { Clustering } from "@partita/core";
import { ClusteringBuilder } from "@partita/core/internal";
import { LABEL } from "../table/names.js";
import type { Table } from "../table/table.js";
import { composed, isMissing, plainInteger } from "../text/spelling.js";
import { allDistinct } from "./label-columns.js";

const BRACKETED = /^[[({].*[\])}]$/s;

/** The items of `[1, 2]`, `{'a', 'b'}`, `a;b` or `a b`. */
function itemsOf(cell: string): string[] {
  const inner = BRACKETED.test(cell) ? cell.slice(1, -1) : cell;
  const parts = inner.split(
    /[,;|]/.test(inner) || /^['"][^'"]*['"]$/.test(inner) ? /[,;|]/ : /\s+/,
  );
  return parts
    .map((part) => composed(plainInteger(part.trim().replace(/^(['"])(.*)\1$/, "$2"))))
    .filter(Boolean);
}

/** Whether each cell of a column is a node's labels: a list as Python prints it, or `1;2`. */
export function holdsLists(table: Table, column: number): boolean {
  const cells = table.cellsOf(column).filter((cell) => !isMissing(cell));
  const isPlural = /^(clusters|communities|modules|groups|labels|memberships)$/i.test(
    table.nameOf(column),
  );
  const isNumbers = cells.every((cell) => /^\d+([;|,] ?\d+)*$/.test(cell));
  // A lone comma may be a decimal mark.
  if (isNumbers && cells.some((cell) => (isPlural ? /[;|,]/ : /[;|]|, /).test(cell))) return true;
  if (isPlural && cells.some((cell) => /^[^\s,[{(]+,\S+$/.test(cell))) return true;
  // pandas' intervals, such as (0, 5], are single labels.
  return (
    cells.every((cell) => /^(\[.*\]|\{.*\})$/s.test(cell)) &&
    cells.some((cell) => cell.includes(", "))
  );
}

/** The column that lists the members, in a table with a row for each cluster; or −1. */
export function findMembers(table: Table): number {
  const [labels, members] = [
    table.find(LABEL),
    table.find(/^(members|nodes|vertices|genes|proteins|cells)$/),
  ];
  if (labels < 0 || members < 0 || !allDistinct(table.cellsOf(labels))) return -1;
  return table.cellsOf(members).some((cell) => itemsOf(cell).length > 1) ? members : -1;
}

/** Reads a table in which either the column of nodes or that of labels holds lists. */
export async function readListCells(
  table: Table,
  nodes: number,
  labels: number,
  listed: number,
): Promise<Clustering> {
  const builder = new ClusteringBuilder();
  await table.forEachRow((row) => {
    if (row.isMissing(labels)) return;
    for (const item of itemsOf(row.text(listed))) {
      if (listed === nodes) builder.add(builder.nodes.add(item), row.addTo(builder.labels, labels));
      else builder.add(row.addTo(builder.nodes, nodes), builder.labels.add(item));
    }
  });
  return builder.build();
}

import type { Clustering, PartitaError } from "@partita/core";
import { quote } from "@partita/core/internal";
import { extensionOf } from "../extensions.js";
import type { ClusteringReadOptions } from "../options.js";
import { BLANKS } from "../table/cells.js";
import { NODE, isColumnName } from "../table/names.js";
import { sampleRows } from "../table/sample.js";
import { Table } from "../table/table.js";
import { COMMA, TAB, textOf } from "../text/ascii.js";
import { countHeader } from "../text/count-header.js";
import { SWAPPED } from "../text/messages.js";
import { isFraction, isMissing, isNumeric } from "../text/spelling.js";
import type { Text } from "../text/text.js";
import { readClusterLines, startsWithName } from "./cluster-lines.js";
import { allDistinct } from "./label-columns.js";
import { readLabelList, readMemberships } from "./label-lists.js";
import { readLabelTable, type Found } from "./label-table.js";

type Shape = "cnl" | "plain" | "circles" | "table" | "labels" | "lfr";

/** Reads text that does not say what it is: lists of members, a table, or labels alone. */
export async function readPlainClusterings(
  text: Text,
  options: ClusteringReadOptions,
  several: boolean,
): Promise<Found[]> {
  const table = openLabelTable(text);
  const isTable = options.column !== undefined || options.idColumn !== undefined;
  const shape = isTable ? "table" : findShape(table);
  if (shape === "labels") return [{ clustering: await readLabelsAlone(table, options) }];
  if (shape === "lfr")
    return [{ clustering: await readMemberships(text, table.layout.dataOffset) }];
  if (shape !== "table") return [{ clustering: await readClusterLines(text, shape) }];
  const found = await readLabelTable(table, options, several);
  if (!isTable && table.width === 2) refuseOtherPairs(table, found[0].clustering);
  return found;
}

async function readLabelsAlone(table: Table, options: ClusteringReadOptions): Promise<Clustering> {
  const { text } = table;
  if (table.find(NODE) >= 0)
    throw text.error("The table has ids, but no column of labels.", null, "Export both columns.");
  const clustering = await readLabelList(table, options);
  if (clustering.clusterCount === clustering.nodeCount && !table.header) {
    text.notice(
      `took line i as the label of node i; if each line is a cluster of one, give ${text.flag("clustering-format", "cmty")}.`,
    );
  }
  return clustering;
}

/** pandas heads unnamed columns with 0, 1, ..., which among integers looks like data. */
function openLabelTable(text: Text): Table {
  const table = new Table(text);
  const [first, ...rest] = table.sample;
  const isNumbered =
    !table.header &&
    text.options.header === undefined &&
    rest.length > 3 &&
    first.every((cell, column) => cell === String(column));
  if (!isNumbered || (table.layout.separator === BLANKS && extensionOf(text.file) !== "csv"))
    return table;
  const ids = rest.map((cells) => cells[0]);
  if (table.width === 1) {
    text.notice(
      `took the 0 on the first line as a label; if it is the header that pandas writes, give ${text.flag("header", "yes")}.`,
    );
  } else if (
    table.layout.separator === COMMA &&
    table.width === 2 &&
    allDistinct(ids) &&
    ids.includes("0") &&
    !allDistinct(rest.map((cells) => cells[1]))
  ) {
    text.notice(
      `took the first line (0,1) as the header that pandas writes; ${text.flag("header", "no")} reads it as data.`,
    );
    return new Table(text, true);
  }
  return table;
}

function findShape(table: Table): Shape {
  const { text, layout, sample, header } = table;
  const declared = countHeader(layout.comments);
  if (declared.has("clusters")) return "cnl";
  const rows = [...layout.above, ...layout.rows];
  const all = rows.map((row) => row.cells);
  if (rows.length > 0 && rows.every(startsWithName)) return "cnl";
  if (
    declared.has("edges") ||
    declared.has("arcs") ||
    /^(edges|edgelist|abc|nse|nsa|ncol)$/.test(extensionOf(text.file))
  ) {
    throw text.error(
      "This is an edge list, not a clustering.",
      null,
      `${SWAPPED}, or give ${text.flag("clustering-format", "table")}.`,
    );
  }
  if (sample.length === 0 && !header) return "plain";
  if (isMemberships(table)) return "lfr";
  const fitting = layout.rows.filter(
    (row) => row.cells.length <= table.width && row.width >= table.width,
  );
  const even = fitting.length === layout.rows.length;
  if (header) {
    const isNamed = header[0] === "" || header.filter(isColumnName).length * 2 >= header.length;
    const mostlyEven = layout.verdict === "header" && fitting.length >= 0.8 * layout.rows.length;
    if (even || isNamed || mostlyEven || text.options.header)
      return table.width === 1 ? "labels" : "table";
  }
  const ragged = !even || (layout.above.length > 0 && (header !== null || !hasTitle(table)));
  const isCircle = (cells: string[]) =>
    !isNumeric(cells[0]) && cells.slice(1).every(isNumeric) && allDistinct(cells);
  if (ragged && isMissingLabels(table)) return "table";
  if (ragged)
    return all.every(isCircle) && all.some((cells) => cells.length > 2) ? "circles" : "plain";
  if (table.width === 1 || (sample.length === 1 && table.width > 2 && !allDistinct(sample[0])))
    return "labels";
  if (table.width === 2) return "table";
  return shapeOfEvenRows(table);
}

/** Whether the rows that the layout set aside are a title, and not clusters of another size. */
function hasTitle({ layout, sample }: Table): boolean {
  const numbers = sample.every((cells) => isNumeric(cells[0]));
  const repeats = layout.rows[0]?.width === 2 && !allDistinct(sample.map((cells) => cells[1]));
  return numbers || repeats;
}

/** Node and label, where a few labels are left out. */
function isMissingLabels(table: Table): boolean {
  const labels = table.cellsOf(1).filter(Boolean);
  return (
    table.sample.every((cells) => cells.length <= 2) &&
    table.layout.above.length === 0 &&
    allDistinct(table.cellsOf(0)) &&
    new Set(labels).size <= 0.6 * labels.length
  );
}

/** LFR lists each node once, in order, with clusters that many nodes share. */
function isMemberships({ text, layout }: Table): boolean {
  if (layout.separator !== BLANKS && layout.separator !== TAB) return false;
  const sampled = sampleRows(text, BLANKS).filter((row) => row.offset >= layout.dataOffset);
  const rows = sampled.map((row) => row.cells);
  if (
    !rows.some((cells) => cells.length > 2) ||
    !rows.every((cells) => cells.length > 1 && cells.every((cell) => /^\d+$/.test(cell)))
  )
    return false;
  if (!allDistinct(rows.map((cells) => cells[0]))) return false;
  const tabThenSpaces = sampled.every((row) =>
    /^\d+\t\d+( \d+)* *\n$/.test(textOf(text.head, row.offset, row.end)),
  );
  const counted = rows.every((cells, i) => Number(cells[0]) === Number(rows[0][0]) + i);
  const clusters = rows.flatMap((cells) => cells.slice(1));
  const ragged = rows.some((cells) => cells.length !== rows[0].length);
  return (
    tabThenSpaces ||
    (counted &&
      ragged &&
      !layout.header &&
      (rows.length > 200 || new Set(clusters).size <= clusters.length / 2))
  );
}

/** Three or more cells in every row, and no header. */
function shapeOfEvenRows(table: Table): Shape {
  const { text, sample, width } = table;
  const columns = Array.from({ length: Math.min(width, 50) }, (_, column) => table.cellsOf(column));
  const hasFractions = columns.some((cells) => cells.some(isFraction));
  const couldBeMembers =
    !hasFractions && sample.every((cells) => allDistinct(cells) && !cells.some(isMissing));
  const repeats = (cells: string[]) => new Set(cells).size <= 0.6 * cells.length;
  const oneRowANode = allDistinct(columns[0]);
  if (couldBeMembers && !columns.some((cells) => repeats(cells) && cells.length > 2)) {
    const isNamed =
      columns[0].every((cell) => !isNumeric(cell)) &&
      columns.slice(1).every((cells) => cells.every(isNumeric));
    if (!isNamed) return "plain";
  } else if (oneRowANode && (!couldBeMembers || columns.slice(1).every(repeats))) return "table";
  if (width === 3 && !oneRowANode)
    throw ambiguous(
      text,
      "The lines look like weighted edges, not like a clustering.",
      `${SWAPPED}; if this is one, give`,
    );
  throw ambiguous(
    text,
    `Each line has ${width} cells: a cluster's members, or a node and its labels?`,
    "Give",
  );
}

function ambiguous(text: Text, problem: string, lead: string): PartitaError {
  const [table, lines] = ["table", "cmty"].map((format) => text.flag("clustering-format", format));
  return text.error(
    problem,
    null,
    `${lead} ${table} for node and label, or ${lines} for one cluster a line.`,
  );
}

/** Two columns may also be edges, clusters of two, or label and node. The whole file tells. */
function refuseOtherPairs(table: Table, clustering: Clustering): void {
  const { text, header, sample } = table;
  const { nodeCount, clusterCount, overlapping, membership, nodes } = clustering;
  const named = header?.some(isColumnName) || header?.[0] === "";
  if (named || clusterCount <= 0.6 * nodeCount) return;
  const labelsAreNodes = () => {
    const probes = Math.min(clusterCount, 1000);
    let shared = 0;
    for (let cluster = 0; cluster < probes; cluster++)
      if (nodes.indexOf(clustering.clusterName(cluster)) >= 0) shared++;
    return shared / probes;
  };
  const alone = membership.sizes.every((size) => size === 1);
  const sameKind = new Set(sample.flat().map(isNumeric)).size === 1;
  const loops = sample.filter((cells) => cells[0] === cells[1]).length;
  if (overlapping && alone) {
    const flag = text.flag("id-column", "2");
    throw text.error(
      `The first column repeats, as in ${quote(nodes.idAt(membership.firstOverlap()))}, and the second never does.`,
      null,
      `If the second holds the nodes, give ${flag}; if the first, ${text.flag("id-column", "1")}. ${SWAPPED} too.`,
    );
  }
  if (overlapping && sameKind && labelsAreNodes() >= 0.3) {
    throw ambiguous(
      text,
      "The lines look like edges, not like a clustering.",
      `${SWAPPED}; if this is one, give`,
    );
  }
  if (
    alone &&
    sameKind &&
    !header &&
    text.options.header === undefined &&
    loops === 0 &&
    (labelsAreNodes() < 0.5 || !isNumeric(sample[0][0]))
  ) {
    throw ambiguous(
      text,
      "Each line has two cells: a node and its label, or a cluster of two?",
      "Give",
    );
  }
}

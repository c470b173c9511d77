import { PartitaError } from "@partita/core";
import {
  canonicalDomain,
  domainOf,
  quote,
  type Domain,
  type MclMatrix,
  type Rows,
  positionFinder,
  idInDomain,
} from "@partita/core/internal";
import { LF, SPACE, TAB, textOf } from "../text/ascii.js";
import { parseCount } from "../text/decimal.js";
import type { Text } from "../text/text.js";
import { assemble, ListedColumns } from "./columns.js";
import { scanUntil } from "./interchange.js";
import { labelFinder, skipBlanks, type Tab } from "./tab.js";

/** What is known of the nodes that a dump's members must be. */
export interface DumpNodes {
  /** Without it, the nodes are those that the dump lists. */
  domain?: Domain;
  /** With it, members are labels, unless one is unknown and all are ids. */
  tab?: Tab;
}

/** One reading of the members, as labels or as ids, which lasts until a member does not fit. */
class Reading {
  readonly listed = new ListedColumns();
  fault?: { member: string; line: number };

  constructor(readonly idOf: (bytes: Uint8Array, start: number, end: number) => number) {
    this.listed.tidy = false;
  }
}

function readingsFor({ domain, tab }: DumpNodes): Reading[] {
  const positionOf = domain && positionFinder(domain);
  const known = (id: number) => (id > 0x7fffffff || (positionOf && positionOf(id) < 0) ? -1 : id);
  const asIds = new Reading((bytes, start, end) => known(parseCount(bytes, start, end)));
  if (!tab) return [asIds];
  const find = labelFinder(tab);
  const asLabels = new Reading((bytes, start, end) => {
    const position = find(bytes, start, end);
    return position < 0 ? -1 : known(idInDomain(tab.domain, position));
  });
  return [asLabels, asIds];
}

/** Reads one cluster a line, its members parted by tabs (ids may also be parted by spaces). */
export async function readDump(text: Text, nodes: DumpNodes): Promise<MclMatrix> {
  const readings = readingsFor(nodes);
  await scanUntil(text, (bytes) => {
    for (const reading of readings) {
      const isLabels = nodes.tab !== undefined && reading === readings[0];
      if (!reading.fault) scanMembers(text, bytes, reading, isLabels ? TAB : SPACE);
    }
    return readings.some((reading) => !reading.fault);
  });
  const { listed, fault } = readings.find((reading) => !reading.fault) ?? readings[0];
  if (fault) {
    const kind = nodes.tab ? "a known label" : `the id of a ${nodes.domain ? "known " : ""}node`;
    throw new PartitaError(`${quote(fault.member)} is not ${kind}.`, {
      file: text.file,
      line: fault.line,
      hint: "Give an MCL cluster file, or one cluster a line: ids, or labels with their -tab file.",
    });
  }
  if (readings[0].fault) text.notice("read the members as ids, since not all of them are labels.");
  const rowDomain = nodes.domain ?? domainOf(distinct(listed.rows.slice(0, listed.entryCount)));
  const shape = { rowDomain, columnDomain: canonicalDomain(listed.columnCount) };
  return assemble(listed, shape, (message) => text.notice(message));
}

function distinct(ids: Int32Array): Int32Array {
  return ids.sort().filter((id, i) => i === 0 || id !== ids[i - 1]);
}

function scanMembers(text: Text, bytes: Uint8Array, reading: Reading, separator: number): void {
  const { listed } = reading;
  listed.reserve(bytes.length >> 1);
  for (let at = 0; at < bytes.length; at++) {
    const before = listed.entryCount;
    for (at = skipBlanks(bytes, at); bytes[at] !== LF; at = skipBlanks(bytes, at)) {
      const start = at;
      while (bytes[at] !== separator && bytes[at] !== TAB && bytes[at] !== LF) at++;
      const id = reading.idOf(bytes, start, at);
      if (id < 0) {
        reading.fault = { member: textOf(bytes, start, at), line: text.lineAt(start) };
        return;
      }
      listed.rows[listed.entryCount] = id;
      listed.values[listed.entryCount++] = 1;
    }
    if (listed.entryCount > before) listed.endColumn(listed.columnCount);
  }
}

export function* writeDump({ offsets, items }: Rows, nameOf: (node: number) => string) {
  for (let cluster = 0, i = 0; cluster + 1 < offsets.length; cluster++) {
    for (const end = offsets[cluster + 1]; i < end; i++) {
      yield nameOf(items[i]) + (i + 1 < end ? "\t" : "\n");
    }
  }
}

import { PartitaError } from "@partita/core";
import { grown, plural, quote } from "@partita/core/internal";
import { parseDecimal, skipBlanks, type Text } from "@partita/io/internal";
import type { Flags } from "../../mcl/flags.js";
import { withText } from "../../mcl/graph-input.js";
import { runProgram, type Mode } from "../../mcl/modes.js";
import { written } from "../../mcl/outputs.js";
import { writeOutput } from "../../shell/output.js";

const LF = 10;
const SPACE = 32;

const addTable: Mode = {
  summary: "add tables of numbers cell by cell, such as the shards of clm info2 -J",
  files: "TABLE...",
  flags: {},
  run: addTables,
};

export function main(args: string[]): Promise<unknown> {
  return runProgram({ name: "clxdo", flags: {}, modes: { add_table: addTable } }, args);
}

/** The sums of the tables so far, row after row. The first table sets the shape. */
class Sums {
  cells = new Float64Array(16);
  readonly rowEnds: number[] = [];

  async add(text: Text): Promise<void> {
    const isFirst = this.rowEnds.length === 0;
    const hint = "Give tables of one shape, and run again any job that was cut short.";
    let cell = 0;
    let row = 0;
    await text.scanLines((bytes) => {
      for (let at = 0; at < bytes.length; at++) {
        if (bytes[(at = skipBlanks(bytes, at))] === LF) continue;
        for (; bytes[at] !== LF; at = skipBlanks(bytes, at)) {
          const start = at;
          while (bytes[at] > SPACE) at++;
          if (cell === this.cells.length) this.cells = grown(this.cells);
          if (Number.isFinite((this.cells[cell++] += parseDecimal(bytes, start, at)))) continue;
          const word = quote(new TextDecoder().decode(bytes.subarray(start, at)));
          throw text.error(
            `${word} is not a finite number.`,
            start,
            "Give tables without headers.",
          );
        }
        if (isFirst) this.rowEnds.push(cell);
        if (this.rowEnds[row++] !== cell)
          throw text.error("The row does not fit the first table.", at, hint);
      }
      return bytes.length;
    });
    if (row === this.rowEnds.length) return;
    const problem = `It has ${plural(row, "row")}, and the first table has ${this.rowEnds.length}.`;
    throw new PartitaError(problem, { file: text.file, hint });
  }
}

async function addTables(flags: Flags): Promise<void> {
  const sums = new Sums();
  for (const path of flags.files) if (path !== "--") await withText(path, (text) => sums.add(text));
  const { cells, rowEnds } = sums;
  let row = 0;
  const table = written(rowEnds[rowEnds.length - 1], (out, cell) => {
    const endsRow = cell + 1 === rowEnds[row];
    if (endsRow) row++;
    out.general(cells[cell], 15).text(endsRow ? "\n" : "\t");
  });
  await writeOutput(flags.text("-o"), table);
}

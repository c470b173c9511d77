import { canonicalDomain, domainOf, quote, type Domain } from "@partita/core/internal";
import { HASH, LF, SPACE, textOf } from "../text/ascii.js";
import { ColumnScanner, SyntaxFault } from "./column-scanner.js";
import { SIZE_HINT, sizeProblem, type Shape } from "./columns.js";

const OPEN = 40;
const CLOSE = 41;
const OPENING = "(mclheader";
const HEADER_FORM = 'A header is "(mclheader", "mcltype matrix", "dimensions ROWSxCOLUMNS", ")".';
const SECTIONS = ["(mclrows", "(mclcols", "(mcldoms", "(mclmatrix"];

/** Reads an interchange matrix up to its `begin`: any preamble, the header and the domains. */
export class HeaderScanner {
  stage: "preamble" | "header" | "sections" | "begin" | "done" = "preamble";
  /** Known once the stage is past `header`. */
  rows = -1;
  columns = -1;
  private previousWord = "";
  private listedRows?: Domain;
  private listedColumns?: Domain;
  private domain?: { section: string; scanner: ColumnScanner };

  /** `backing` is as for `sizeProblem`. With null, only the dimensions are read, whatever they are. */
  constructor(private readonly backing: number | null) {}

  get shape(): Shape {
    return {
      rowDomain: this.listedRows ?? canonicalDomain(this.rows),
      columnDomain: this.listedColumns ?? canonicalDomain(this.columns),
    };
  }

  /** `bytes` must end in a line feed. Returns the place after `begin`, or else the length. */
  scan(bytes: Uint8Array, at: number): number {
    while (at < bytes.length && this.stage !== "done") {
      if (this.stage === "preamble") at = this.skipPreamble(bytes, at);
      else if (this.domain) at = this.readDomain(this.domain, bytes, at);
      else if (bytes[at] <= SPACE) at++;
      else if (bytes[at] === HASH) at = bytes.indexOf(LF, at);
      else {
        let end = at + 1;
        while (bytes[at] !== CLOSE && bytes[end] > SPACE && bytes[end] !== CLOSE) end++;
        const word = textOf(bytes, at, Math.min(end, at + 100));
        if (this.stage === "header") this.headerWord(word, at);
        else this.sectionWord(word, at);
        at = end;
      }
    }
    return at;
  }

  private skipPreamble(bytes: Uint8Array, at: number): number {
    const open = bytes.indexOf(OPEN, at);
    if (open < 0) return bytes.length;
    const end = Math.min(open + OPENING.length, bytes.length);
    if (textOf(bytes, open, end) !== OPENING) return open + 1;
    this.stage = "header";
    return end;
  }

  private headerWord(word: string, at: number): void {
    const key = this.previousWord;
    this.previousWord = word;
    if (key === "dimensions") {
      const size = /^(\d{1,15})x(\d{1,15})$/.exec(word);
      if (!size)
        throw new SyntaxFault(`Cannot read the dimensions ${quote(word)}.`, at, HEADER_FORM);
      [this.rows, this.columns] = [Number(size[1]), Number(size[2])];
      const problem = this.backing !== null && sizeProblem(this.rows, this.columns, this.backing);
      if (problem) throw new SyntaxFault(problem, at, SIZE_HINT);
    } else if (key === "mcltype" && word !== "matrix") {
      throw new SyntaxFault(`Unknown mcltype ${quote(word)}.`, at, HEADER_FORM);
    } else if (word === ")") {
      if (this.rows < 0) throw new SyntaxFault("The header has no dimensions.", at, HEADER_FORM);
      this.stage = this.backing === null ? "done" : "sections";
    } else if (word.startsWith("(")) {
      throw new SyntaxFault("The header is not closed.", at, HEADER_FORM);
    }
  }

  private sectionWord(word: string, at: number): void {
    const expected = this.stage === "begin" ? ["begin"] : SECTIONS;
    if (!expected.includes(word)) {
      const hint = `Here it must be ${expected.map(quote).join(" or ")}.`;
      throw new SyntaxFault(`${quote(word)} is out of place.`, at, hint);
    }
    if (word === "begin") this.stage = "done";
    else if (word === "(mclmatrix") this.stage = "begin";
    else {
      this.domain = { section: word, scanner: new ColumnScanner() };
      this.domain.scanner.beginColumn();
    }
  }

  private readDomain(
    { section, scanner }: { section: string; scanner: ColumnScanner },
    bytes: Uint8Array,
    at: number,
  ): number {
    const end = scanner.scan(bytes, at);
    if (!scanner.closed) return end;
    const { rows, entryCount, columnCount, tidy } = scanner.listed;
    const ids = rows.slice(0, entryCount);
    if (!tidy) ids.sort();
    const listed = (declared: number) => {
      const repeat = ids.find((id, i) => i > 0 && id === ids[i - 1]);
      if (columnCount === 1 && ids.length === declared && repeat === undefined)
        return domainOf(ids);
      const problem =
        repeat === undefined
          ? `The domain lists ${ids.length} ids, but the header declares ${declared}.`
          : `The domain lists ${repeat} twice.`;
      throw new SyntaxFault(problem, end - 1, "List each id once, then $, as many as declared.");
    };
    if (section !== "(mclcols") this.listedRows = listed(this.rows);
    if (section !== "(mclrows") this.listedColumns = listed(this.columns);
    this.domain = undefined;
    return end;
  }
}

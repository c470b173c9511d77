import { quote } from "@partita/core/internal";
import { CLOSE_BRACKET, HASH, LF, OPEN_BRACKET, QUOTE, SPACE, textOf } from "../text/ascii.js";
import { MAX_DEPTH, MAX_VALUE_BYTES } from "../text/limits.js";
import { CUT_SHORT } from "../text/messages.js";
import { plainInteger } from "../text/spelling.js";
import type { Text } from "../text/text.js";
import type { Network } from "./network.js";

/** The graph's key that names the node attribute which holds the ids, since GML's are integers. */
export const ID_KEY = "idAttribute";

const NAMED_CHARACTERS = /* @__PURE__ */ new Map([
  ["amp", "&"],
  ["quot", '"'],
  ["lt", "<"],
  ["gt", ">"],
  ["apos", "'"],
]);
/** The entity names of U+00C0 to U+00FF, in order. */
const LATIN_LETTERS =
  "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml " +
  "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig " +
  "agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml " +
  "eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml";

function unescaped(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(#?\w{1,8});/g, (whole, name: string) => {
    const code = name.startsWith("#")
      ? Number(`0${name.slice(1)}`)
      : LATIN_LETTERS.split(" ").indexOf(name) + 0xc0;
    const known = name.startsWith("#") ? Number.isInteger(code) && code <= 0x10ffff : code >= 0xc0;
    return NAMED_CHARACTERS.get(name) ?? (known ? String.fromCodePoint(code) : whole);
  });
}

export async function readGml(network: Network): Promise<void> {
  const parser = new GmlParser(network, network.text);
  await network.text.scan((bytes, last) => parser.consume(bytes, last));
  parser.finish();
}

class GmlParser {
  /** The keys of the open lists. */
  private readonly path: string[] = [];
  private key?: string;
  /** The keys and values of the open node or edge, in turn. */
  private fields: string[] = [];
  private graphs = 0;

  constructor(
    private readonly network: Network,
    private readonly text: Text,
  ) {}

  consume(bytes: Uint8Array, last: boolean): number {
    let at = 0;
    while (at < bytes.length) {
      const byte = bytes[at];
      let end = at + 1;
      if (byte === OPEN_BRACKET) this.open(at);
      else if (byte === CLOSE_BRACKET) this.close(at);
      else if (byte === QUOTE || byte === HASH) {
        end = bytes.indexOf(byte === QUOTE ? QUOTE : LF, at + 1) + 1;
        if (end === 0) break;
        if (end - at > MAX_VALUE_BYTES) throw this.text.pastLimit("value", at);
        if (byte === QUOTE) this.value(unescaped(textOf(bytes, at + 1, end - 1)), at);
      } else if (byte > SPACE) {
        while (
          end < bytes.length &&
          bytes[end] > SPACE &&
          bytes[end] !== OPEN_BRACKET &&
          bytes[end] !== CLOSE_BRACKET &&
          bytes[end] !== QUOTE
        )
          end++;
        if (end === bytes.length) break;
        this.word(textOf(bytes, at, end), at);
      }
      at = end;
    }
    if (bytes.length - at > MAX_VALUE_BYTES) throw this.text.pastLimit("value", at);
    if (last && at < bytes.length)
      throw this.text.error("A quote opens here and is not closed.", at, CUT_SHORT);
    return at;
  }

  finish(): void {
    const { text } = this;
    if (this.path.length > 0 || this.key !== undefined)
      throw text.error("The GML ends before its lists are closed.", "end", CUT_SHORT);
    if (this.graphs === 0)
      throw text.error("The GML has no `graph [ ... ]`.", null, "Check the file's format.");
  }

  private word(word: string, at: number): void {
    if (this.key !== undefined)
      return this.value(word.includes(".") ? plainInteger(word) : word, at);
    if (!/^[\p{L}_]/u.test(word)) throw this.noKey(quote(word), at);
    this.key = word;
  }

  private value(value: string, at: number): void {
    const { key, path, network } = this;
    if (key === undefined) throw this.noKey(quote(value), at);
    this.key = undefined;
    if (path[0] !== "graph") return;
    if (path.length === 2) this.fields.push(key, value);
    else if (path.length > 2) return;
    else if (key === "directed") network.directed = /^(1|true)$/i.test(value);
    else if (key === ID_KEY) network.idAttribute ??= value;
  }

  private open(at: number): void {
    const { key, path } = this;
    if (key === undefined) throw this.noKey("a bracket", at);
    if (path.length === MAX_DEPTH) throw this.text.pastLimit("depth", at);
    path.push(key.toLowerCase());
    this.key = undefined;
    if (path.length === 2) this.fields = [];
    if (path.length === 1 && path[0] === "graph" && this.graphs++ > 0) {
      throw this.text.error("A second graph starts here.", at, "Keep one graph in a file.");
    }
  }

  private close(at: number): void {
    const { path } = this;
    if (this.key !== undefined)
      throw this.text.error(`The key ${quote(this.key)} has no value.`, at, "Mend the GML.");
    const closed = path.pop();
    if (closed === undefined) throw this.noKey("a bracket", at);
    if (path.length !== 1 || path[0] !== "graph") return;
    if (closed === "node") this.addNode(at);
    else if (closed === "edge") this.addEdge(at);
  }

  private field(key: string): string | undefined {
    const { fields } = this;
    for (let i = 0; i < fields.length; i += 2) if (fields[i] === key) return fields[i + 1];
    return undefined;
  }

  private addNode(at: number): void {
    const { fields, network } = this;
    const id = this.field("id");
    const node = network.declareNode(id, at);
    for (let i = 0; i < fields.length; i += 2) {
      // NetworkX writes a list as a repeated key, and marks a list of one.
      if (fields[i] !== "id" && fields[i + 1] !== "_networkx_list_start")
        network.setNodeAttribute(node, fields[i], fields[i + 1]);
    }
  }

  private addEdge(at: number): void {
    const { fields, network } = this;
    for (let i = 0; i < fields.length; i += 2) {
      if (fields[i] !== "source" && fields[i] !== "target" && fields[i] !== "directed")
        network.setEdgeAttribute(fields[i], fields[i + 1], at);
    }
    const directed = this.field("directed");
    network.addEdgeBetween(
      this.field("source"),
      this.field("target"),
      directed === undefined ? undefined : directed === "1",
      at,
    );
  }

  private noKey(found: string, at: number) {
    return this.text.error(
      `The GML has ${found} where a key should be.`,
      at,
      "Look for a stray quote or bracket here or just above.",
    );
  }
}

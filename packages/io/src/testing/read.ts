import { PartitaError } from "@partita/core";
import { parseClustering, parseGraph } from "../index.js";

/** The edges as sorted text, such as "a-b:2" or "a>b". */
export function edgesOf(graph) {
  return Array.from(graph.edges(), ([source, target, weight]) => {
    const ends = graph.directed ? `${source}>${target}` : [source, target].sort().join("-");
    return weight === 1 ? ends : `${ends}:${weight}`;
  }).sort();
}

/** The clusters as sorted text, such as "a b". */
export function clustersOf(clustering) {
  return clustering
    .toArrays()
    .map((members) => members.sort().join(" "))
    .sort();
}

export const edges = async (content, options = {}) =>
  edgesOf(await parseGraph(content, options)).join(" ");
export const clusters = async (content, options = {}) =>
  clustersOf(await parseClustering(content, options)).join(" | ");

/** What a reader says along the way. */
export async function notices(read, content, options = {}) {
  const said = [];
  await read(content, { ...options, onNotice: (message) => said.push(message) });
  return said.join("\n");
}

/** The message of the Partita error that a promise rejects with. */
export async function refusal(promise) {
  const result = await promise.catch((error) => error);
  if (result instanceof PartitaError) return result.message;
  throw result instanceof Error ? result : new Error(`Not refused: ${JSON.stringify(result)}`);
}

export const bytesOf = (chunks) => Buffer.concat(Array.from(chunks, (chunk) => Buffer.from(chunk)));

/** The bytes in chunks of the given sizes, over and over, all in one buffer that is reused. */
export function* inChunks(bytes, sizes) {
  const buffer = new Uint8Array(Math.max(...sizes));
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const chunk = bytes.subarray(at, (at += sizes[turn % sizes.length]));
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
}

import {
  extensionOf,
  formatGexf,
  formatGraphml,
  formatGraphologyJson,
  type AttributedGraph,
} from "@partita/io/internal";
import { usageError } from "../../shell/failure.js";
import { describeCommunity, type Followed } from "./follow.js";

const WRITERS = new Map([
  ["graphml", formatGraphml],
  ["gexf", formatGexf],
  ["json", formatGraphologyJson],
]);

export function polytreeWriter(path: string): (followed: Followed) => Iterable<string> {
  const write = WRITERS.get(extensionOf(path));
  if (write) return (followed) => write(polytreeOf(followed));
  throw usageError(
    `Cannot tell the polytree's format from ${path}.`,
    "End it in .graphml, .gexf or .json.",
  );
}

function polytreeOf(followed: Followed): AttributedGraph {
  return {
    type: "directed",
    *nodeEntries() {
      for (const record of followed.communities()) {
        const { time, positions } = followed.series.snapshots[record.place];
        const { label, size, track } = describeCommunity(followed, record);
        const { backward, forward } = record.events;
        const attributes = {
          time,
          position: positions[record.community],
          size,
          track,
          ...(label !== undefined && { cluster: label }),
          ...(backward && { backward: backward.event }),
          ...(forward && { forward: forward.event }),
        };
        yield { node: record.id, attributes };
      }
    },
    *edgeEntries() {
      for (const [source, target, weight] of followed.matches()) {
        yield { source, target, attributes: { weight } };
      }
    },
  };
}

import { plural } from "@partita/core/internal";
import { sankey, type SankeyLink, type SankeyNode } from "d3-sankey";
import { allFitted, rounded, stacked, text, tooltip, type Drawing } from "../chart/drawing.js";
import { badge, legend, type Key } from "../chart/legend.js";
import { clusterLook, COLOURS, FULL } from "../chart/theme.js";
import { tag, type Content } from "../page/markup.js";
import { extent, sum } from "../page/numbers.js";
import { capitalised, shorten } from "../page/words.js";
import { CONTINUATION, initialsOf } from "./events.js";
import type { Flow, Stage } from "./flows.js";
import { OTHERS, type Selection } from "./lineages.js";

interface Block {
  t: number;
  community: number;
  colour: string;
  fixedValue: number;
}
type Placed = Required<SankeyNode<Block, object>>;
type Ribbon = Required<SankeyLink<Block, object>> & { source: Placed; target: Placed };

const BLOCK_WIDTH = 12;
const TOP = 26;
export const MOST_RIBBONS_A_STEP = 60;
const HUES = 7;

/** Communities as blocks in a column a snapshot, joined by ribbons of the nodes that they share. */
export function alluvial(stages: readonly Stage[], selection: Selection): Drawing {
  const { blocks, ribbons, height } = layOut(stages, selection);
  const gap = (FULL - 80) / (stages.length - 1);
  const times = allFitted(
    stages.map(({ time }) => time),
    Math.min(gap - 8, 200),
  );
  const headings = times.map((time, t) => {
    const edge = t === 0 ? "start" : t === times.length - 1 ? "end" : "middle";
    const x = { start: 0, middle: BLOCK_WIDTH / 2, end: BLOCK_WIDTH }[edge];
    const left = blocks.find((block) => block.t === t)?.x0 ?? 0;
    const shown = edge === "middle" ? time : allFitted([time], Math.min(gap / 2 + 14, 200))[0];
    return text(left + x, 14, shown, { "text-anchor": edge, "font-weight": 700 });
  });

  const seen = new Set<string>();
  const badges = blocks.map(({ t, community, x0, x1, y0, y1 }) => {
    if (community === OTHERS) return null;
    const sides = [
      [stages[t].backward(community), x0 - 8],
      [stages[t].forward(community), x1 + 8],
    ] as const;
    return sides.map(([event, x]) => {
      if (event === undefined || event === CONTINUATION) return null;
      seen.add(event);
      return badge(initialsOf(event), x, (y0 + y1) / 2, COLOURS.muted);
    });
  });
  const keys: Key[] = [...seen].sort().map((event) => ({
    name: capitalised(event),
    colour: COLOURS.muted,
    badge: initialsOf(event),
  }));
  const drawn = blocks.filter(({ fixedValue }) => fixedValue > 0);
  if (drawn.some(({ community }) => community === OTHERS)) {
    keys.push({ name: "To or from other communities", colour: COLOURS.grey, block: true });
  }
  const content = [
    headings,
    tag("g", { "fill-opacity": 0.3 }, ribbons.map(ribbon)),
    drawn.map((block) => rectangle(block, stages[block.t])),
    badges,
  ];
  return stacked(legend(keys, FULL), { width: FULL, height, content });
}

function layOut(stages: readonly Stage[], { columns, flows }: Selection) {
  const kept = flows.map((step) =>
    step.toSorted((a, b) => b.nodes - a.nodes).slice(0, MOST_RIBBONS_A_STEP),
  );
  const through = (step: Flow[] | undefined, end: "from" | "to", community: number) =>
    sum((step ?? []).map((flow) => (flow[end] === community ? flow.nodes : 0)));
  const nodes = columns.flatMap((column, t) =>
    [...column, [OTHERS, -1]].map(([community, rank]): Block => {
      const size = community === OTHERS ? 0 : stages[t].sizes[community];
      // Where communities overlap, more can flow through one than it holds.
      const passing = [through(kept[t - 1], "to", community), through(kept[t], "from", community)];
      const { colour } = clusterLook(rank % HUES);
      return { t, community, colour, fixedValue: Math.max(size, ...passing) };
    }),
  );
  const key = (t: number, community: number) => `${t} ${community}`;
  // d3-sankey counts columns along links, so an empty ribbon ties each time to the next.
  const links = kept.flatMap((step, t) =>
    [...step, { from: OTHERS, to: OTHERS, nodes: 0 }].map(({ from, to, nodes }) => ({
      source: key(t, from),
      target: key(t + 1, to),
      value: nodes,
    })),
  );
  const height = TOP + Math.max(240, 32 * extent(columns.map(({ size }) => size + 1))[1]);
  const graph = sankey<Block, object>()
    .nodeId(({ t, community }) => key(t, community))
    .nodeAlign(({ t }) => t)
    .nodeWidth(BLOCK_WIDTH)
    .nodePadding(13)
    .iterations(24)
    .extent([
      [1, TOP + 2],
      [FULL - 1, height - 8],
    ])({ nodes, links });
  const ribbons = (graph.links as Ribbon[]).filter(({ value }) => value > 0);
  return { blocks: graph.nodes as Placed[], ribbons, height };
}

function ribbon({ source, target, y0, y1, width, value }: Ribbon): Content {
  const half = Math.max(width, 0.6) / 2;
  const [left, right, middle] = [source.x1, target.x0, (source.x1 + target.x0) / 2].map(rounded);
  const [a, b, c, d] = [y0 - half, y1 - half, y1 + half, y0 + half].map(rounded);
  const outline =
    `M${left} ${a}C${middle} ${a} ${middle} ${b} ${right} ${b}` +
    `V${c}C${middle} ${c} ${middle} ${d} ${left} ${d}Z`;
  return tag("path", { d: outline, fill: source.colour }, tooltip(plural(value, "node")));
}

function rectangle({ community, colour, x0, y0, y1 }: Placed, stage: Stage): Content {
  const box = { x: x0, y: y0, width: BLOCK_WIDTH, height: Math.max(1.5, y1 - y0), fill: colour };
  if (community === OTHERS) return tag("rect", box, tooltip("Other communities"));
  const { clustering, sizes } = stage;
  const label = clustering.labelled ? ` (${shorten(clustering.clusterName(community))})` : "";
  const events = [stage.backward(community), stage.forward(community)].filter(Boolean);
  const story = events.length > 0 ? `; ${shorten(events.join(", then "))}` : "";
  const size = plural(sizes[community], "node");
  return tag("rect", box, tooltip(`${shorten(stage.idOf(community))}${label}: ${size}${story}`));
}

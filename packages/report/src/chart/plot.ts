import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { tag, type Content } from "../page/markup.js";
import type { Drawing } from "./drawing.js";

/** As much of the DOM as is read here; the package is compiled without the DOM's types. */
interface DomNode {
  readonly localName?: string;
  readonly textContent: string;
  readonly attributes?: Iterable<{ name: string; value: string }>;
  readonly childNodes: Iterable<DomNode>;
}

const GEOMETRY = /^(d|transform|[xy][12]?|c[xy]|r|width|height)$/;
const UNWANTED = /^(class|aria-|font-variant)/;

/** Draws with Observable Plot, leaving out its style sheet so that the result stands alone. */
export function plot(options: Plot.PlotOptions & { width: number; height: number }): Drawing {
  const { document } = parseHTML("<html></html>") as unknown as Pick<Plot.PlotOptions, "document">;
  const svg = Plot.plot({ ...options, document }) as unknown as DomNode;
  const content = tag("g", { "text-anchor": "middle" }, Array.from(svg.childNodes, copy));
  return { width: options.width, height: options.height, content };
}

function copy({ localName, textContent, attributes, childNodes }: DomNode): Content {
  if (!attributes || !localName) return textContent;
  if (localName === "style") return null;
  const kept = Array.from(attributes)
    .filter(({ name }) => !UNWANTED.test(name))
    .map(({ name, value }) => [name, GEOMETRY.test(name) ? shortNumbers(value) : value]);
  return tag(localName, Object.fromEntries(kept), Array.from(childNodes, copy));
}

function shortNumbers(value: string): string {
  return value.replace(/\d+\.\d{3,}(e-\d+)?/g, (digits) => String(+Number(digits).toFixed(2)));
}

import { quote } from "@partita/core/internal";
import type * as z from "zod";
import type { Checker } from "../config/checker.js";
import type { ConfigPath } from "../config/config-file.js";
import * as schema from "../config/schema.js";
import type { LfrParameters } from "../lfr/parameters.js";
import { toSettings } from "../lfr/settings.js";
import { clubmarkGrid, mixingSweep, pycabemGrid, type NamedLfr } from "../networks/grids.js";
import { nameFilter } from "../results/name-filter.js";
import type { Layout } from "../store/layout.js";
import { findNetworkFiles, type SourceFile } from "./network-files.js";
import { fileSafe } from "./task-name.js";

const GRIDS = { pycabem: pycabemGrid, clubmark: clubmarkGrid, mixing: mixingSweep };

/** One instance to generate. */
export interface SourceLfr {
  network: string;
  instance: number;
  parameters: LfrParameters;
  removeLinks: number[];
}

export interface Sources {
  generated: SourceLfr[];
  files: SourceFile[];
}

function sweep({ name, lfr, mixing }: z.output<typeof schema.lfrSource>): NamedLfr[] {
  const base = name ?? (lfr.N % 1000 ? `N${lfr.N}k${lfr.k}` : `${lfr.N / 1000}K${lfr.k}`);
  if (!mixing) return [{ name: base, parameters: lfr }];
  return mixing.map((mut) => {
    const percent = String(Number((100 * mut).toFixed(6))).replace(/^\d(\.|$)/, "0$&");
    return { name: `${base}m${percent.replace(".", "_")}`, parameters: { ...lfr, mut } };
  });
}

function generatedBy(item: object, path: ConfigPath, checker: Checker): SourceLfr[] {
  const instancesOf = (
    networks: NamedLfr[],
    { instances, removeLinks }: { instances: number; removeLinks: number[] },
  ) =>
    networks.flatMap(({ name, parameters }) =>
      Array.from({ length: instances }, (_, instance) => ({
        network: name,
        instance,
        parameters,
        removeLinks,
      })),
    );
  if ("grid" in item) {
    const source = checker.parse(schema.gridSource, item, path);
    const grid = GRIDS[source.grid]();
    const keeps = checker.at([...path, "only"], () =>
      nameFilter(
        "network",
        grid.map(({ name }) => name),
        source.only,
      ),
    );
    return instancesOf(
      grid.filter(({ name }) => keeps(name)),
      source,
    );
  }
  const source = checker.parse(schema.lfrSource, item, path);
  if (source.mixing && source.lfr.mut !== undefined) {
    throw checker.fault(
      [...path, "mixing"],
      "It sets mut, which lfr gives too.",
      "Remove one of the two.",
    );
  }
  const networks = sweep(source);
  for (const { parameters } of networks) checker.at([...path, "lfr"], () => toSettings(parameters));
  return instancesOf(networks, source);
}

/** Lists every network of a configuration, and checks what can be checked without reading them. */
export function resolveSources(
  items: readonly unknown[],
  { checker, baseDir, layout }: { checker: Checker; baseDir: string; layout: Layout },
): Sources {
  const generated = new Map<string, SourceLfr>();
  const files = new Map<string, SourceFile>();
  items.forEach((given, i) => {
    const path = ["networks", i];
    const item = typeof given === "string" ? { path: given } : given;
    if (
      typeof item !== "object" ||
      item === null ||
      !["lfr", "grid", "path"].some((key) => key in item)
    ) {
      throw checker.fault(path, "This names no network.", 'Give "lfr", "grid" or "path".');
    }
    if ("path" in item) {
      const source = checker.parse(schema.fileSource, item, path);
      const found = checker.at(path, () => findNetworkFiles(source, baseDir, layout));
      for (const file of found) if (!files.has(file.file)) files.set(file.file, file);
      return;
    }
    for (const source of generatedBy(item, path, checker)) {
      const place = `${fileSafe(source.network).toLowerCase()}^${source.instance}`;
      if (generated.has(place)) {
        throw checker.fault(
          path,
          `Two networks are named ${quote(source.network)}.`,
          'Give each its own "name".',
        );
      }
      generated.set(place, source);
    }
  });
  return { generated: [...generated.values()], files: [...files.values()] };
}

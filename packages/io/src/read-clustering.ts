import { toClustering } from "@partita/core";
import { oneOf } from "@partita/core/internal";
import { readClusterLines } from "./clustering/cluster-lines.js";
import type { Found } from "./clustering/label-table.js";
import { readPlainClusterings } from "./clustering/plain-text.js";
import { CLUSTERING_FORMATS, extensionOf, namesOf } from "./extensions.js";
import type { ClusteringReadOptions, NamedClustering } from "./options.js";
import { openText } from "./table/open-text.js";
import type { Source } from "./text/source.js";

export async function clusteringsFrom(
  source: Source,
  options: ClusteringReadOptions,
  several: boolean,
): Promise<NamedClustering[]> {
  if (options.format !== undefined)
    oneOf("clustering format", options.format, namesOf(CLUSTERING_FORMATS));
  const text = await openText(source, options);
  const extension = extensionOf(source.name);
  const found: Found[] =
    extension === "cnl" || extension === "circles"
      ? [{ clustering: await readClusterLines(text, extension) }]
      : await readPlainClusterings(text, options, several);
  return found.map(({ column = options.column, clustering }) => ({
    name: [source.name, column].filter((part) => part !== undefined).join("#"),
    clustering: toClustering(clustering, options),
  }));
}

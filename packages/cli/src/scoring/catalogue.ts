import type { ComparisonMeasure } from "@partita/compare";
import type { QualityMeasure } from "@partita/quality";
import { findMeasure } from "@partita/core/internal";
import { usageError } from "../shell/failure.js";

export async function allComparisonMeasures(): Promise<readonly ComparisonMeasure[]> {
  return (await import("@partita/compare")).comparisonMeasures;
}

export async function allQualityMeasures(): Promise<readonly QualityMeasure[]> {
  const [{ qualityMeasures }, { mclMeasures }] = await Promise.all([
    import("@partita/quality"),
    import("@partita/mcl-metrics"),
  ]);
  return [...qualityMeasures, ...mclMeasures];
}

/** The measures asked for on each side. Undefined leaves the choice to the input. */
export interface Choice {
  comparison?: readonly ComparisonMeasure[];
  quality?: readonly QualityMeasure[];
  /** `--measures all`: a measure that cannot apply is undefined instead of an error. */
  all: boolean;
}

/** Reads `--measures`, before any file is opened, loading only the packages that it needs. */
export async function chooseMeasures(
  list: string | undefined,
  given: { truth: boolean; graph: boolean },
): Promise<Choice> {
  if (list === undefined) return { all: false };
  const ids = [...new Set(list.toLowerCase().split(/[\s,]+/))].filter(Boolean);
  if (ids.length === 0)
    throw usageError("--measures is empty.", "Give ids such as nmi,ari, or all.");
  const comparison = given.truth ? await allComparisonMeasures() : [];
  let quality: readonly QualityMeasure[] = [];
  const unknown = () => ids.find((id) => ![...comparison, ...quality].some((m) => m.id === id));
  if (given.graph && unknown()) quality = (await import("@partita/quality")).qualityMeasures;
  if (given.graph && unknown()) quality = await allQualityMeasures();
  if (ids.includes("all")) return { comparison, quality, all: true };

  const missing = unknown();
  if (missing) throw await whyMissing(missing);
  const pick = <M extends { id: string }>(measures: readonly M[]) =>
    ids.flatMap((id) => measures.filter((measure) => measure.id === id));
  return { comparison: pick(comparison), quality: pick(quality), all: false };
}

async function whyMissing(id: string): Promise<Error> {
  const comparison = await allComparisonMeasures();
  findMeasure(id, [...comparison, ...(await allQualityMeasures())]);
  return comparison.some((measure) => measure.id === id)
    ? usageError(
        `${id} compares a clustering with a ground truth.`,
        "Use `partita evaluate FOUND --truth TRUTH`, with --graph if you have one.",
      )
    : usageError(
        `${id} scores a clustering on its graph.`,
        "Use `partita evaluate FOUND --graph GRAPH`, with --truth if you have one.",
      );
}

import { comparisonMeasures } from "@partita/compare";
import type { MeasureInfo } from "@partita/core";
import { findMeasure } from "@partita/core/internal";
import { qualityMeasures } from "@partita/quality";
import type { PlanRecord } from "../store/records.js";

export function describeMeasure(id: string): MeasureInfo {
  return findMeasure<MeasureInfo>(id, [...comparisonMeasures, ...qualityMeasures]);
}

export const needsTruth = (id: string): boolean =>
  comparisonMeasures.some((measure) => measure.id === id);

export function resolveMeasure(given: string): PlanRecord["measures"][number] {
  const { id, better } = describeMeasure(given);
  return { id, better, needsTruth: needsTruth(id) };
}

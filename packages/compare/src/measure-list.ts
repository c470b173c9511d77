import { accuracyMeasure, ncaMeasure } from "./measures/accuracy.js";
import { amiMaxMeasure, amiMeasure } from "./measures/ami.js";
import { ecsMeasure } from "./measures/ecs.js";
import { f1aCombinedMeasure, f1aMacroMeasure, f1aMeasure } from "./measures/f1a.js";
import { f1hCombinedMeasure, f1hMacroMeasure, f1hMeasure } from "./measures/f1h.js";
import { f1pCombinedMeasure, f1pMacroMeasure, f1pMeasure } from "./measures/f1p.js";
import { gnmiMeasure } from "./measures/gnmi.js";
import { miMeasure, viMeasure } from "./measures/information.js";
import { f1Measure, nf1Measure } from "./measures/nf1.js";
import { nmiMaxMeasure, nmiMeasure, nmiMinMeasure, nmiSqrtMeasure } from "./measures/nmi.js";
import { omegaMeasure } from "./measures/omega.js";
import { onmiLfkMeasure, onmiMaxMeasure, onmiSumMeasure } from "./measures/onmi.js";
import { fowlkesMallowsMeasure, pairCorrelationMeasure } from "./measures/pair-correlation.js";
import {
  diceMeasure,
  jaccardMeasure,
  rogersTanimotoMeasure,
  southwoodMeasure,
} from "./measures/pair-ratios.js";
import {
  geometricAccuracyMeasure,
  inversePurityMeasure,
  purityMeasure,
  splitJoinMeasure,
} from "./measures/purity.js";
import { ariMeasure, randMeasure } from "./measures/rand.js";
import { nrmiMeasure, rmiMeasure } from "./measures/rmi.js";
import { completenessMeasure, homogeneityMeasure, vMeasureMeasure } from "./measures/v-measure.js";
import type { ComparisonMeasure } from "./pair.js";

/** Every comparison measure as a value: those for partitions, then those that also take covers. */
export const comparisonMeasures: readonly ComparisonMeasure[] = [
  nmiMeasure,
  nmiMaxMeasure,
  nmiMinMeasure,
  nmiSqrtMeasure,
  amiMeasure,
  amiMaxMeasure,
  homogeneityMeasure,
  completenessMeasure,
  vMeasureMeasure,
  miMeasure,
  viMeasure,
  rmiMeasure,
  nrmiMeasure,
  randMeasure,
  ariMeasure,
  jaccardMeasure,
  diceMeasure,
  rogersTanimotoMeasure,
  southwoodMeasure,
  fowlkesMallowsMeasure,
  pairCorrelationMeasure,
  purityMeasure,
  inversePurityMeasure,
  splitJoinMeasure,
  accuracyMeasure,
  ncaMeasure,
  onmiMaxMeasure,
  onmiSumMeasure,
  onmiLfkMeasure,
  gnmiMeasure,
  omegaMeasure,
  f1hMeasure,
  f1hMacroMeasure,
  f1hCombinedMeasure,
  f1aMeasure,
  f1aMacroMeasure,
  f1aCombinedMeasure,
  f1pMeasure,
  f1pMacroMeasure,
  f1pCombinedMeasure,
  f1Measure,
  nf1Measure,
  geometricAccuracyMeasure,
  ecsMeasure,
];

import {withConjugate} from "../algebra/conjugates.js";
import {responseAt} from "../analysis/response.js";
import {checkChoice, checkEdge, checkNumber, checkOptions, checkPositive} from "../checks.js";
import {cascade, scaleGain} from "../combine.js";
import {of} from "../complex.js";
import {analogFilter, digitalFilter, type DigitalFilter} from "../filter.js";
import {transformAnalog} from "./bands.js";
import {bilinear, prewarp} from "./bilinear.js";
import {checkRepresentable} from "./representable.js";
import {smithValues, type SmithValues} from "./smith-values.js";

export interface SmithOptions {
  readonly band: "lowpass" | "highpass";
  /** Where the gain is 0.707 of the ripple's peak. */
  readonly cutoff: number;
  /** From 0, a Butterworth filter, to 29. The passband ripples upward from 1. */
  readonly ripplePercent: number;
  /** An even number from 2 to 20. */
  readonly poles: number;
  /** Default 1. */
  readonly sampleRate?: number;
}

export interface SmithStage extends SmithValues {
  /** This stage alone: A0 … B2 as a filter. */
  readonly filter: DigitalFilter;
  /** This stage and all before it, not yet normalized. */
  readonly cascade: DigitalFilter;
}

export interface SmithDesign {
  readonly stages: readonly SmithStage[];
  /** The whole cascade's gain at DC, or at half the sample rate for a high-pass, before it is divided out. */
  readonly gain: number;
  readonly filter: DigitalFilter;
}

/**
 * A Chebyshev filter by Smith's conventions, with a gain of 1 at DC, or at half the sample rate for a high-pass.
 * @example smithChebyshev({band: "lowpass", cutoff: 0.1, ripplePercent: 0.5, poles: 4})
 */
export function smithChebyshev(options: SmithOptions): DigitalFilter {
  return smithChebyshevStages(options).filter;
}

/** smithChebyshev with its working shown, one stage for each pair of poles. */
export function smithChebyshevStages(options: SmithOptions): SmithDesign {
  checkOptions(options, ["band", "cutoff", "ripplePercent", "poles", "sampleRate"]);
  const {sampleRate = 1} = options;
  const band = checkChoice("band", options.band, ["lowpass", "highpass"]);
  const FC = checkEdge("cutoff", options.cutoff, checkPositive("sampleRate", sampleRate)) / sampleRate;
  const PR = checkNumber("ripplePercent", options.ripplePercent, "a number from 0 to 29", (x) => x >= 0 && x <= 29);
  const NP = checkNumber(
    "poles",
    options.poles,
    "an even number from 2 to 20",
    (x) => x >= 2 && x <= 20 && x % 2 === 0
  );
  const stages: SmithStage[] = [];
  let whole = digitalFilter({zeros: [], poles: [], sampleRate});
  for (let P = 1; P <= NP / 2; P++) {
    const values = smithValues({FC, LH: band === "highpass" ? 1 : 0, PR, NP, P});
    // The same stage as A0 … B2, but mapped root by root, which keeps more digits at extreme cutoffs.
    const prototype = analogFilter({zeros: [], poles: withConjugate(of(values.RP, values.IP))});
    const filter = digitalFilter({...bilinear(transformAnalog(prototype, {band, cutoff: prewarp(FC)})), sampleRate});
    whole = cascade(whole, checkRepresentable(filter));
    stages.push({...values, filter, cascade: whole});
  }
  const gain = responseAt(whole, band === "highpass" ? sampleRate / 2 : 0).re;
  return {stages, gain, filter: scaleGain(whole, 1 / gain)};
}

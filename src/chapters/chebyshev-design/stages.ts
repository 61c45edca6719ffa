import {analogFilter, bilinear, cascade, complex, normalizeGain, smithChebyshevStages} from "../../dsp/index.js";
import type {AnalogFilter, Complex, DigitalFilter, SmithOptions, SmithStage} from "../../dsp/index.js";

/** The sample period for which the bilinear transform sends 1 rad/s to 1 rad/sample. */
export const unitPeriod = 2 * Math.tan(1 / 2);

/** 1 rad/sample, in cycles per sample. */
export const unitCutoff = 1 / (2 * Math.PI);

export function pairOf(re: number, im: number): Complex[] {
  return [complex.of(re, im), complex.of(re, -im)];
}

export const circlePoles = ({circleRP, circleIP}: SmithStage): Complex[] => pairOf(circleRP, circleIP);

/** 1 / (s² − 2·RP·s + M). */
export function analogStage({RP, IP}: Pick<SmithStage, "RP" | "IP">): AnalogFilter {
  return analogFilter({zeros: [], poles: pairOf(RP, IP)});
}

/** The stage X0 … Y2, whose cutoff is 1 rad/sample. */
export function unitStage(pole: Pick<SmithStage, "RP" | "IP">): DigitalFilter {
  return {...bilinear(analogStage(pole), 1 / unitPeriod), sampleRate: 1};
}

/** The stages of a design whose band and cutoff do not matter, because only its analog poles are wanted. */
export function prototypeStages(options: Pick<SmithOptions, "poles" | "ripplePercent">): readonly SmithStage[] {
  return smithChebyshevStages({band: "lowpass", cutoff: unitCutoff, ...options}).stages;
}

/** Each analog stage and their product, all with a gain of 1 at DC. */
export function analogParts(stages: readonly SmithStage[]): {parts: AnalogFilter[]; whole: AnalogFilter} {
  const parts = stages.map((stage) => normalizeGain(analogStage(stage), 0));
  return {parts, whole: cascade(...parts)};
}

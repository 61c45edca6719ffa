import {
  analogFilter,
  analogPrototype,
  bilinear,
  expandRoots,
  findRoots,
  fromTransferFunction,
  normalizeGain,
  prewarp,
  transformAnalog
} from "../../dsp/index.js";
import type {AnalogFilter, Complex, DigitalFilter} from "../../dsp/index.js";

export interface Variant {
  /** In hertz: the band-pass's centre and the low-pass's cutoff. */
  readonly F0: number;
  /** The band-pass's peak gain and the low-pass's gain at DC, as a ratio. */
  readonly K0: number;
}

export const sampleRate = 16_000;
export const rippleDb = 1;

/** One of the assignment's two filters. */
export interface Specification extends Variant {
  readonly band: "bandpass" | "lowpass";
  /** The number of digital poles. */
  readonly order: number;
  /** In hertz. */
  readonly edges: readonly number[];
  readonly prototypePoles: readonly Complex[];
  /** A task's id and title, made particular to this filter. */
  id(name: string): string;
  title(name: string): string;
}

export function bandpass(variant: Variant): Specification {
  return {
    ...variant,
    band: "bandpass",
    order: 4,
    edges: [(95 * variant.F0) / 100, (105 * variant.F0) / 100],
    prototypePoles: analogPrototype({family: "butterworth", order: 2}).poles,
    id: (name) => `bp-${name}`,
    title: (name) => `Band-pass: ${name}`
  };
}

export function lowpass(variant: Variant): Specification {
  return {
    ...variant,
    band: "lowpass",
    order: 2,
    edges: [variant.F0],
    prototypePoles: analogPrototype({family: "chebyshev1", order: 2, rippleDb}).poles,
    id: (name) => `lp-${name}`,
    title: (name) => `Low-pass: ${name}`
  };
}

/** What the analog filter is built from. A mistake, or a student's own answer, changes one of them. */
export interface Ingredients {
  /** In rad/s. */
  readonly edges?: readonly number[];
  readonly poles?: readonly Complex[];
  readonly gain?: number;
}

export const prewarpedEdges = ({edges}: Specification): number[] => edges.map((edge) => prewarp(edge, sampleRate));

export function prototypeOf(poles: readonly Complex[], gain = 1): AnalogFilter {
  return normalizeGain(analogFilter({zeros: [], poles}), 0, gain);
}

export function analogOf(spec: Specification, ingredients: Ingredients = {}): AnalogFilter {
  const {edges = prewarpedEdges(spec), poles = spec.prototypePoles, gain = spec.K0} = ingredients;
  const cutoff = spec.band === "bandpass" ? ([edges[0], edges[1]] as const) : edges[0];
  return transformAnalog(prototypeOf(poles, gain), {band: spec.band, cutoff});
}

export function digitalOf(spec: Specification, ingredients?: Ingredients): DigitalFilter {
  return bilinear(analogOf(spec, ingredients), sampleRate);
}

/** The numerator's one coefficient, then the denominator's after its leading 1. */
export function analogCoefficients({gain, poles}: AnalogFilter): number[] {
  return [gain, ...expandRoots(poles).slice(1)];
}

export function fromAnalogCoefficients({band}: Specification, [gain, ...rest]: readonly number[]): AnalogFilter {
  const origin = {re: 0, im: 0};
  return analogFilter({zeros: band === "bandpass" ? [origin, origin] : [], poles: findRoots([1, ...rest]), gain});
}

/** `feedback` is A₁, A₂, …, as they stand in the denominator. */
export function fromCoefficients(numerator: readonly number[], feedback: readonly number[]): DigitalFilter {
  return fromTransferFunction({numerator, denominator: [1, ...feedback], sampleRate});
}

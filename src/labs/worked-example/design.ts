import {
  analogFilter,
  analogPrototype,
  bilinear,
  expandRoots,
  findRoots,
  prewarp,
  transformAnalog
} from "../../dsp/index.js";
import type {AnalogFilter, DigitalFilter} from "../../dsp/index.js";

export const sampleRate = 4000;

export interface Inputs {
  /** In hertz: a band-pass's centre, or a low-pass's cutoff. */
  readonly centre: number;
  /** In hertz. */
  readonly width: number;
  readonly rippleDb: number;
}

export interface Example extends Inputs {
  readonly family: "butterworth" | "chebyshev1";
  readonly band: "bandpass" | "lowpass";
  /** Puts 1 in place of γ on the way to the digital filter, as the manual does. */
  readonly slip?: boolean;
}

export interface Working {
  readonly prototype: AnalogFilter;
  readonly analog: AnalogFilter;
  readonly digital: DigitalFilter;
}

/** γ / (s² + αs + γ), whose gain at DC is 1. */
export function secondOrder(alpha: number, gamma: number): AnalogFilter {
  return analogFilter({zeros: [], poles: findRoots([1, alpha, gamma]), gain: gamma});
}

/** The edges that are `width` apart and whose geometric mean is `centre`. */
export function edgesAround(centre: number, width: number): [number, number] {
  const middle = Math.hypot(centre, width / 2);
  return [middle - width / 2, middle + width / 2];
}

/** Puts (s² + Ω₀²) / Bs for s. The centre Ω₀ and the width B are in rad/s. */
export function toBandpass(prototype: AnalogFilter, centre: number, width: number): AnalogFilter {
  return transformAnalog(prototype, {band: "bandpass", cutoff: edgesAround(centre, width)});
}

/** Steps 1 to 4 in one go. */
export function workThrough({family, band, centre, width, rippleDb, slip}: Example): Working {
  const prewarped = prewarp(centre, sampleRate);
  const [, alpha, gamma] = expandRoots(analogPrototype({family, order: 2, rippleDb}).poles);
  const toBand = (lowpass: AnalogFilter): AnalogFilter =>
    band === "bandpass"
      ? toBandpass(lowpass, prewarped, 2 * Math.PI * width)
      : transformAnalog(lowpass, {band, cutoff: prewarped});
  const prototype = secondOrder(alpha, gamma);
  return {
    prototype,
    analog: toBand(prototype),
    digital: bilinear(toBand(secondOrder(alpha, slip ? 1 : gamma)), sampleRate)
  };
}

/** The Chebyshev band-pass as it comes out if step 1 is left out. */
export function withoutPrewarping(inputs: Inputs): DigitalFilter {
  const {prototype} = workThrough({...inputs, family: "chebyshev1", band: "bandpass"});
  return bilinear(toBandpass(prototype, 2 * Math.PI * inputs.centre, 2 * Math.PI * inputs.width), sampleRate);
}

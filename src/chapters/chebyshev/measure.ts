import {bisect} from "../../dsp/algebra/bisect.js";
import {gainAt, toDecibels} from "../../dsp/index.js";
import type {DigitalFilter, Filter} from "../../dsp/index.js";

export function decibelsAt(filter: Filter, frequency: number): number {
  return toDecibels(gainAt(filter, frequency));
}

/** Where a low-pass falls through a gain that lies below its passband's ripple and above its stopband's. */
export function fallsTo(lowpass: Filter, gain: number): number {
  const top = lowpass.domain === "z" ? lowpass.sampleRate / 2 : 1e6;
  return bisect(0, top, (frequency) => gainAt(lowpass, frequency) > gain);
}

/** The distance in frequency over which a low-pass falls from 0.9 to 0.1. */
export function transitionWidth(lowpass: DigitalFilter): number {
  return fallsTo(lowpass, 0.1) - fallsTo(lowpass, 0.9);
}

/** Gain per unit of frequency. */
export function slopeAt(filter: Filter, frequency: number): number {
  const step = 1e-6;
  return (gainAt(filter, frequency + step) - gainAt(filter, frequency - step)) / (2 * step);
}

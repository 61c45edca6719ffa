import {max} from "d3";
import {applyFilter, gainAt, signals, stepResponse} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import type {Specification} from "./specification.js";
import {sampleRate} from "./specification.js";

export const largest = (samples: Float64Array): number => max(samples, Math.abs) ?? 0;

/** The number of samples in so many periods of F0. Each filter's transient lasts a fixed number of them. */
const periods = ({F0}: Specification, count: number): number => Math.ceil((count * sampleRate) / F0);

export interface StepTest {
  readonly output: Float64Array;
  readonly final: number;
  readonly peak: number;
  /** How far each sample is from the final value, in per cent of the value that the settling band is measured by. */
  readonly distance: Float64Array;
}

export function stepTest(spec: Specification, filter: DigitalFilter): StepTest {
  const isBandpass = spec.band === "bandpass";
  const output = stepResponse(filter, periods(spec, isBandpass ? 20 : 2.5));
  const final = gainAt(filter, 0);
  const peak = largest(output);
  return {output, final, peak, distance: output.map((y) => (100 * Math.abs(y - final)) / (isBandpass ? peak : final))};
}

/** The first sample from which the response stays within `percent`. Unlike measureStep, it takes an unstable filter. */
export function settlingSample({distance}: StepTest, percent = 5): number {
  return distance.findLastIndex((value) => !(value <= percent)) + 1;
}

export interface SineTest {
  readonly output: Float64Array;
  /** The first sample of the last three periods. */
  readonly tail: number;
}

/** A unit sine, switched on at sample 0 and left on until the transient is under 0.1 % of the output. */
export function sineTest(spec: Specification, filter: DigitalFilter, frequency: number): SineTest {
  const length = periods(spec, spec.band === "bandpass" ? 50 : 6);
  const input = signals.sine(length, {frequency, sampleRate});
  return {output: applyFilter(filter, input), tail: length - Math.ceil((3 * sampleRate) / frequency)};
}

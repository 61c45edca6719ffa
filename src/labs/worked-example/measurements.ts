import {max} from "d3";
import {applyFilter, gainRange, signals, toDecibels} from "../../dsp/index.js";
import type {DigitalFilter, Filter} from "../../dsp/index.js";
import {gainAt} from "../gain-chart.js";

export function decibelsAt(filter: Filter, frequency: number): number {
  return toDecibels(gainAt(filter, frequency));
}

/** How far the highest gain stands above 1, where these filters have their troughs. */
export function rippleOf(filter: DigitalFilter): number {
  return toDecibels(gainRange(filter).most.gain);
}

/** The largest sample near the end of a tone: over one cycle, or 40 samples if that is more. */
export function finalAmplitude(samples: Float64Array, samplesPerCycle: number): number {
  return max(samples.subarray(-Math.max(40, Math.ceil(samplesPerCycle))), Math.abs)!;
}

export function sineTest(filter: DigitalFilter, frequency: number, length: number): [Float64Array, Float64Array] {
  const input = signals.sine(length, {frequency, sampleRate: filter.sampleRate});
  return [input, applyFilter(filter, input)];
}

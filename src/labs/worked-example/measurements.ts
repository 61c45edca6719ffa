import {applyFilter, gainAt, gainRange, signals, toDecibels} from "../../dsp/index.js";
import type {DigitalFilter, Filter} from "../../dsp/index.js";

export function decibelsAt(filter: Filter, frequency: number): number {
  return toDecibels(gainAt(filter, frequency));
}

/** How far the highest gain stands above 1, where these filters have their troughs. */
export function rippleOf(filter: DigitalFilter): number {
  return toDecibels(gainRange(filter).most.gain);
}

/** The amplitude of the sine through two samples at the end of a tone. The largest sample may miss the crest. */
export function finalAmplitude(samples: Float64Array, samplesPerCycle: number): number {
  const gap = Math.ceil(samplesPerCycle / 4);
  const angle = (2 * Math.PI * gap) / samplesPerCycle;
  const [earlier, last] = [samples.at(-1 - gap)!, samples.at(-1)!];
  return Math.hypot(last, (earlier - last * Math.cos(angle)) / Math.sin(angle));
}

export function sineTest(filter: DigitalFilter, frequency: number, length: number): [Float64Array, Float64Array] {
  const input = signals.sine(length, {frequency, sampleRate: filter.sampleRate});
  return [input, applyFilter(filter, input)];
}

import {applyZeroPhase, createSimulation, createStream} from "../../dsp/index.js";
import type {SignalSource} from "../../formats/signal.js";
import type {Processing} from "./messages.js";
import {blockLength, during} from "./steps.js";
import type {Steps} from "./steps.js";

export type Samples = Float32Array | Float64Array;

export interface Filtered {
  channels: Samples[];
  peak: number;
  remarks: string[];
}

/** Beyond this many samples the result is kept in single precision, which is all that a WAV file will hold of it. */
const mostDoubles = 2 ** 23;

export function allocate({names, length, kind}: SignalSource): Samples[] {
  const Type = kind === "wav" && names.length * length > mostDoubles ? Float32Array : Float64Array;
  return names.map(() => new Type(length));
}

/** Filters every channel into `channels`, a block at a time. */
export function* filterSource(source: SignalSource, {filter, run}: Processing, channels: Samples[]): Steps<Filtered> {
  const {length} = source;
  const remarks: string[] = [];
  const fixedPoint = typeof run === "object" && /^q/.test(String(run.precision));
  const inputPeak = fixedPoint ? yield* during(0, 0.05, peakOf(source)) : 0;
  const scale = inputPeak > 1 ? 2 ** Math.ceil(Math.log2(inputPeak) + 1) : 1;
  if (scale > 1)
    remarks.push(`To fit fixed point, the signal was divided by ${scale}, and the result multiplied back.`);

  let [peak, overflows] = [0, 0];
  for (const [channel, output] of channels.entries()) {
    const simulation = typeof run === "object" ? createSimulation(filter, run) : undefined;
    const stream = simulation ?? createStream(filter);
    const step = run === "zero-phase" ? length : simulation ? blockLength / 8 : blockLength;
    for (let start = 0; start < length; start += step) {
      yield 0.05 + (0.95 * (channel + start / length)) / channels.length;
      const input = source.read(channel, start, Math.min(length, start + step));
      const block = run === "zero-phase" ? applyZeroPhase(filter, input) : stream.process(scaled(input, 1 / scale));
      output.set(scaled(block, scale), start);
      peak = Math.max(peak, largest(block));
      if (!(peak < 1e30)) throw new RangeError("The output grows without bound, so there is nothing to show or play.");
    }
    overflows += simulation?.overflows ?? 0;
  }
  if (overflows > 0) remarks.push(`The arithmetic overflowed ${overflows} times, and saturated.`);
  return {channels, peak, remarks};
}

function* peakOf({names, length, read}: SignalSource): Steps<number> {
  let peak = 0;
  for (let start = 0; start < length; start += blockLength) {
    yield start / length;
    for (const channel of names.keys())
      peak = Math.max(peak, largest(read(channel, start, Math.min(length, start + blockLength))));
  }
  return peak;
}

function largest(samples: Float64Array): number {
  let peak = 0;
  for (let n = 0; n < samples.length; ++n) peak = Math.max(peak, Math.abs(samples[n]));
  return peak;
}

/** In place. */
function scaled(samples: Float64Array, factor: number): Float64Array {
  if (factor !== 1) for (let n = 0; n < samples.length; ++n) samples[n] *= factor;
  return samples;
}

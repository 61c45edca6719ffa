import {applyZeroPhase, createSimulation, createStream, isStable, largestPoleRadius} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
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
  if (run === "zero-phase" && !isStable(filter))
    throw new RangeError("Only a stable filter can be run forwards and backwards.");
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
    const step = run === "zero-phase" ? 8 * memoryOf(filter) : simulation ? blockLength / 8 : blockLength;
    for (let start = 0; start < length; start += step) {
      yield 0.05 + (0.95 * (channel + start / length)) / channels.length;
      const end = Math.min(length, start + step);
      const block =
        run === "zero-phase"
          ? zeroPhaseBlock(source, filter, channel, start, end)
          : stream.process(scaled(source.read(channel, start, end), 1 / scale));
      output.set(scaled(block, scale), start);
      peak = Math.max(peak, largest(block));
      if (!(peak < 1e30)) throw new RangeError("The output grows without bound, so there is nothing to show or play.");
    }
    overflows += simulation?.overflows ?? 0;
  }
  if (overflows > 0) remarks.push(`The arithmetic overflowed ${overflows} times, and saturated.`);
  return {channels, peak, remarks};
}

/** So many samples on, the slowest pole has decayed by e⁻⁶⁰, which no double can tell from nothing. */
function memoryOf(filter: DigitalFilter): number {
  return Math.max(blockLength / 2, Math.ceil(60 / (1 - largestPoleRadius(filter))));
}

/** With that much of the signal on either side, a block comes out as it would from one pass over the whole. */
function zeroPhaseBlock(
  source: SignalSource,
  filter: DigitalFilter,
  channel: number,
  start: number,
  end: number
): Float64Array {
  const from = Math.max(0, start - memoryOf(filter));
  const wider = source.read(channel, from, Math.min(source.length, end + memoryOf(filter)));
  return applyZeroPhase(filter, wider).subarray(start - from, end - from);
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

import {checkChoice, checkEdge, checkInteger, checkOptions, checkPositive} from "../checks.js";

/** Each window as the weights of 1, cos θ and cos 2θ, with θ from −π to π. */
const WINDOWS = {rectangular: [1, 0, 0], hann: [0.5, 0.5, 0], hamming: [0.54, 0.46, 0], blackman: [0.42, 0.5, 0.08]};
export type WindowName = keyof typeof WINDOWS;

export interface WindowedSincOptions {
  /** Where the gain is one half. */
  readonly cutoff: number;
  /** The number of taps. With a Blackman window the transition is about 4 · sampleRate / length wide. */
  readonly length: number;
  /** Default "blackman". */
  readonly window?: WindowName;
  /** Default 1. */
  readonly sampleRate?: number;
}

/** A window as a function of the position across it, from 0 to 1. */
export function windowShape(name: WindowName): (position: number) => number {
  const [w0, w1, w2] = WINDOWS[checkChoice("window", name, Object.keys(WINDOWS) as WindowName[])];
  return (position) => w0 - w1 * Math.cos(2 * Math.PI * position) + w2 * Math.cos(4 * Math.PI * position);
}

/** The kernel of a non-recursive low-pass with a gain of 1 at DC. Run it with convolve; see it with fftResponse. */
export function windowedSinc(options: WindowedSincOptions): Float64Array {
  checkOptions(options, ["cutoff", "length", "window", "sampleRate"]);
  const {sampleRate = 1} = options;
  const cutoff = checkEdge("cutoff", options.cutoff, checkPositive("sampleRate", sampleRate)) / sampleRate;
  const length = checkInteger("length", options.length, 3);
  const shape = windowShape(options.window ?? "blackman");
  const kernel = Float64Array.from({length}, (_, n) => {
    const angle = 2 * Math.PI * cutoff * (n - (length - 1) / 2);
    return shape(n / (length - 1)) * (angle === 0 ? 1 : Math.sin(angle) / angle);
  });
  const sum = kernel.reduce((a, b) => a + b);
  return kernel.map((value) => value / sum);
}

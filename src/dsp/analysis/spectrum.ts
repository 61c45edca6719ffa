import FFT from "fft.js";
import {checkNumber, checkNumbers, checkOptions, checkPositive} from "../checks.js";
import {ArgumentError} from "../errors.js";
import {windowShape, type WindowName} from "../signals/windows.js";
import type {FrequencyResponse} from "./frequency-response.js";

export interface Spectrum extends FrequencyResponse {
  /** From 0 to half the sample rate, in length/2 equal steps. */
  readonly frequencies: Float64Array;
}

export interface FftOptions {
  /** A power of two, reached by adding zeros. Default: the least that holds the samples. */
  readonly length?: number;
  /** Default 1. */
  readonly sampleRate?: number;
}

export interface SpectrumOptions extends FftOptions {
  /** Default "hann". */
  readonly window?: WindowName;
}

const MAX_FFT = 2 ** 24;

/** The frequency response that an impulse response implies: its FFT, with no window and no scaling. */
export function fftResponse(samples: ArrayLike<number>, options: FftOptions = {}): Spectrum {
  checkOptions(options, ["length", "sampleRate"]);
  checkNumbers("samples", samples, 1);
  if (samples.length > MAX_FFT) throw new ArgumentError("samples.length", samples.length, `at most ${MAX_FFT}`);
  const least = 2 ** Math.max(1, Math.ceil(Math.log2(samples.length)));
  const {length = least, sampleRate = 1} = options;
  checkPositive("sampleRate", sampleRate);
  const fits = (x: number) => x >= least && x <= MAX_FFT && 2 ** Math.round(Math.log2(x)) === x;
  checkNumber("length", length, `a power of two from ${least} to ${MAX_FFT}`, fits);
  const padded = new Float64Array(length);
  padded.set(samples);
  const bins = new Float64Array(2 * length);
  new FFT(length).realTransform(bins, padded);
  const frequencies = new Float64Array(length / 2 + 1).map((_, k) => (k * sampleRate) / length);
  return {
    frequencies,
    magnitude: frequencies.map((_, k) => Math.hypot(bins[2 * k], bins[2 * k + 1])),
    phase: frequencies.map((_, k) => Math.atan2(bins[2 * k + 1], bins[2 * k]))
  };
}

/** A signal's amplitude spectrum: a sine of amplitude A at one of the frequencies reads A, and so does a constant A. */
export function spectrum(samples: ArrayLike<number>, options: SpectrumOptions = {}): Spectrum {
  checkOptions(options, ["length", "sampleRate", "window"]);
  checkNumbers("samples", samples, 1);
  const {window: name = "hann", ...rest} = options;
  const shape = windowShape(name);
  const weights = new Float64Array(samples.length).map((_, n) => shape((n + 0.5) / samples.length));
  const total = weights.reduce((a, b) => a + b);
  const result = fftResponse(
    weights.map((weight, n) => (2 * weight * samples[n]) / total),
    rest
  );
  // A sine's amplitude is shared with its negative frequency; the two ends have no such twin.
  result.magnitude[0] /= 2;
  result.magnitude[result.magnitude.length - 1] /= 2;
  return result;
}

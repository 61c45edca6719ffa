import {turn} from "../analysis/response.js";
import {checkInteger, checkNumber, checkOptions, checkPositive} from "../checks.js";
import {normalSource} from "./random.js";
import {sweepSource, type SweepRange} from "./sweep-law.js";

export interface OnsetOptions {
  /** The sample at which it happens. Default 0. */
  readonly at?: number;
  /** Default 1. */
  readonly amplitude?: number;
}

export interface SineOptions {
  readonly frequency: number;
  /** Default 1. */
  readonly amplitude?: number;
  /** In radians. Default 0. */
  readonly phase?: number;
  /** Default 1. */
  readonly sampleRate?: number;
}

export interface SweepOptions extends SweepRange {
  /** Default 1. */
  readonly amplitude?: number;
  /** Default 1. */
  readonly sampleRate?: number;
}

export interface NoiseOptions {
  /** The standard deviation. Default 1. */
  readonly amplitude?: number;
  /** A whole number. Default 1. */
  readonly seed?: number;
}

export function impulse(length: number, options: OnsetOptions = {}): Float64Array {
  const at = checkOnset(options);
  return generate(length, options, (n) => (n === at ? 1 : 0));
}

export function step(length: number, options: OnsetOptions = {}): Float64Array {
  const at = checkOnset(options);
  return generate(length, options, (n) => (n >= at ? 1 : 0));
}

/** amplitude · sin(2π · frequency · n / sampleRate + phase). Past half the sample rate it aliases, as it should. */
export function sine(length: number, options: SineOptions): Float64Array {
  checkOptions(options, ["frequency", "amplitude", "phase", "sampleRate"]);
  const {frequency, phase = 0, sampleRate = 1} = options;
  const rate = checkNumber("frequency", frequency) / checkPositive("sampleRate", sampleRate);
  const start = checkNumber("phase", phase) / (2 * Math.PI);
  return generate(length, options, (n) => turn(start + rate * n).im);
}

export function sweep(length: number, options: SweepOptions): Float64Array {
  checkOptions(options, ["from", "to", "law", "amplitude", "sampleRate"]);
  return generate(length, options, sweepSource(options, checkPositive("sampleRate", options.sampleRate ?? 1), length));
}

/** White Gaussian noise, the same for the same seed. */
export function noise(length: number, options: NoiseOptions = {}): Float64Array {
  checkOptions(options, ["amplitude", "seed"]);
  return generate(length, options, normalSource(options.seed ?? 1));
}

function checkOnset(options: OnsetOptions): number {
  checkOptions(options, ["at", "amplitude"]);
  return checkInteger("at", options.at ?? 0, 0);
}

function generate(length: number, {amplitude = 1}: {amplitude?: number}, sample: (n: number) => number): Float64Array {
  checkNumber("amplitude", amplitude);
  return new Float64Array(checkInteger("length", length, 0)).map((_, n) => amplitude * sample(n) + 0);
}

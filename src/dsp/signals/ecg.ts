import {checkInteger, checkNonNegative, checkNumber, checkOptions, checkPositive} from "../checks.js";
import {sine} from "./basic.js";
import {normalSource} from "./random.js";

export interface EcgOptions {
  /** In hertz, 50 or more. */
  readonly sampleRate: number;
  /** From 30 to 200. Default 72. */
  readonly beatsPerMinute?: number;
  /** The amplitude of the mains hum, in millivolts. Default 0. */
  readonly hum?: number;
  /** In hertz. Default 50. */
  readonly humFrequency?: number;
  /** The standard deviation of added white noise, in millivolts. Default 0. */
  readonly noise?: number;
  /** Sets the noise and the small changes from beat to beat. Default 1. */
  readonly seed?: number;
}

/** The P, Q, R, S and T waves as bell curves: seconds from the R peak at 60 beats a minute, width, and millivolts. */
const WAVES = [
  {at: -0.19, width: 0.024, height: 0.14},
  {at: -0.032, width: 0.009, height: -0.12},
  {at: 0, width: 0.011, height: 1},
  {at: 0.031, width: 0.01, height: -0.24},
  {at: 0.27, width: 0.05, height: 0.3}
];

/** A synthesised electrocardiogram in millivolts: a likeness for trying filters on, not a model of a heart. */
export function ecg(length: number, options: EcgOptions): Float64Array {
  checkInteger("length", length, 0);
  checkOptions(options, ["sampleRate", "beatsPerMinute", "hum", "humFrequency", "noise", "seed"]);
  const {sampleRate, beatsPerMinute = 72, hum = 0, humFrequency = 50, noise = 0, seed = 1} = options;
  checkNumber("sampleRate", sampleRate, "a number, 50 or more", (x) => x >= 50);
  const period = 60 / checkNumber("beatsPerMinute", beatsPerMinute, "from 30 to 200", (x) => x >= 30 && x <= 200);
  const frequency = checkPositive("humFrequency", humFrequency);
  const samples = sine(length, {frequency, amplitude: checkNonNegative("hum", hum), sampleRate});
  checkNonNegative("noise", noise);
  const [wander, hiss] = [normalSource(seed), normalSource(~seed >>> 0)];
  const stretch = Math.sqrt(period);
  for (let beat = period / 2; beat < length / sampleRate + 1; beat += period * (1 + 0.025 * wander())) {
    const strength = 1 + 0.03 * wander();
    for (const {at, width, height} of WAVES) {
      const [middle, spread] = [(beat + at * stretch) * sampleRate, width * stretch * sampleRate];
      for (let n = Math.max(0, Math.ceil(middle - 7 * spread)); n < Math.min(length, middle + 7 * spread); n++) {
        samples[n] += strength * height * Math.exp(-(((n - middle) / spread) ** 2) / 2);
      }
    }
  }
  return noise ? samples.map((sample) => sample + noise * hiss()) : samples;
}

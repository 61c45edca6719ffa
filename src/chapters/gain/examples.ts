import {biquad, fromRecursion, notch, signals} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import {printed} from "../printed.js";

/** Filters whose levels nobody has set, but for the last. */
export const examples = {
  "low-pass": fromRecursion({feedforward: [0.1, 0.2, 0.1], feedback: [1.6, -0.65]}),
  resonator: biquad({zeroRadius: 0.8, zeroFrequency: 0.5, poleRadius: 0.8, poleFrequency: 0.2}),
  notch: notch({frequency: 0.125, poleRadius: 0.9}),
  "high-pass": fromRecursion(printed.smithTransferFunctionExample)
} satisfies Record<string, DigitalFilter>;

/** 1, −1, 1, −1, … */
export function alternating(length: number): Float64Array {
  return signals.step(length).map((one, n) => (n % 2 ? -one : one));
}

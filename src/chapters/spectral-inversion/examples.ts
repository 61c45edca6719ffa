import {design, normalizeGain, notch, signals} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";

export function butterworth(order: number): DigitalFilter {
  return design({family: "butterworth", band: "lowpass", order, cutoff: 0.1});
}

/** The notch at 0.125, scaled to pass the distant frequencies whole, so that subtraction removes them. */
export function levelNotch(poleRadius: number): DigitalFilter {
  return normalizeGain(notch({frequency: 0.125, poleRadius}), 0.5);
}

/** A broad hump that lies in the low-pass's passband, a quick ripple that lies in its stopband, and their sum. */
export function humpAndRipple(): Record<"hump" | "ripple" | "both", Float64Array> {
  const bell = (n: number, width: number): number => Math.exp(-(((n - 60) / width) ** 2));
  const ripple = signals.sine(121, {frequency: 0.25, amplitude: 0.2}).map((sample, n) => sample * bell(n, 25));
  const hump = ripple.map((_, n) => bell(n, 12));
  return {hump, ripple, both: hump.map((sample, n) => sample + ripple[n])};
}

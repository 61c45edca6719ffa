import {smithChebyshev} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";

/** The ripple of Smith's tables, and his advice for most uses. */
export const usualRipple = 0.5;

export function lowpass(cutoff: number, poles: number, ripplePercent = usualRipple): DigitalFilter {
  return smithChebyshev({band: "lowpass", cutoff, poles, ripplePercent});
}

/** The gain at the top of the ripple, when the bottom is at 1. */
export function ripplePeak(ripplePercent: number): number {
  return 100 / (100 - ripplePercent);
}

export function gainAtCutoff(ripplePercent: number): number {
  return Math.SQRT1_2 * ripplePeak(ripplePercent);
}

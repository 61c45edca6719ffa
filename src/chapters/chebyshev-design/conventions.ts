import {design, prewarp, toDecibels, warp} from "../../dsp/index.js";
import type {DigitalFilter, SmithOptions} from "../../dsp/index.js";
import {ripplePeak} from "../chebyshev/designs.js";
import {prototypeStages} from "./stages.js";

/** Where the ripple band of Smith's filter ends: the frequency that SciPy calls the cutoff. */
export function rippleEdge({band, cutoff, ripplePercent, poles}: SmithOptions): number {
  const [{KX = 1}] = prototypeStages({ripplePercent, poles});
  return warp(prewarp(cutoff) * (band === "lowpass" ? 1 / KX : KX));
}

/** What SciPy's cheby1 makes of the same four numbers, once the ripple is in decibels. */
export function scipyChebyshev({band, cutoff, ripplePercent, poles}: SmithOptions): DigitalFilter {
  return design({family: "chebyshev1", band, cutoff, order: poles, rippleDb: toDecibels(ripplePeak(ripplePercent))});
}

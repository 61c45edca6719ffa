import {checkChoice, checkOptions, checkPositive} from "../checks.js";
import {ArgumentError, PrecisionError} from "../errors.js";
import {digitalFilter, type DigitalFilter} from "../filter.js";
import {checkBand, toCutoff, transformAnalog, transformDigital, type BandOptions} from "./bands.js";
import {bilinear, prewarp, warp} from "./bilinear.js";
import {ALIASING, impulseInvariance} from "./impulse-invariance.js";
import {analogPrototype, type PrototypeOptions} from "./prototypes.js";
import {checkRepresentable} from "./representable.js";

export interface DesignOptions extends PrototypeOptions, BandOptions {
  /** The unit of `cutoff`. Default 1. */
  readonly sampleRate?: number;
  /** "bilinear" (the default) prewarps the edges; "impulse" samples the impulse response, h[n] = T·h(nT). */
  readonly method?: "bilinear" | "impulse";
  /** Whether the band is changed before the bilinear transform, in "s" (the default), or after it, in "z". */
  readonly route?: "s" | "z";
}

const OPTIONS = ["family", "band", "order", "cutoff", "sampleRate", "rippleDb", "attenuationDb", "method", "route"];

/**
 * A classical filter with a peak gain of 1. The order is the prototype's: a band-pass or band-stop has twice the poles.
 * @example design({family: "chebyshev1", band: "lowpass", order: 4, cutoff: 1000, rippleDb: 1, sampleRate: 48000})
 */
export function design(options: DesignOptions): DigitalFilter {
  checkOptions(options, OPTIONS);
  const {family, order, rippleDb, attenuationDb, band, sampleRate = 1, method = "bilinear", route = "s"} = options;
  checkChoice("method", method, ["bilinear", "impulse"]);
  checkChoice("route", route, method === "impulse" ? ["s"] : ["s", "z"]);
  // Working at a sample rate of 1 keeps ω^order, the analog gain factor, within range.
  const edges = checkBand(options, checkPositive("sampleRate", sampleRate)).map((edge) => edge / sampleRate);
  const prototype = analogPrototype({family, order, rippleDb, attenuationDb});
  if (edges[0] < 1e-150 || edges[1] - edges[0] < 1e-14 * edges[0] || edges.includes(0.5)) {
    throw new PrecisionError("Double precision cannot tell the edges from each other, or from the ends of the axis.");
  }
  const analog = (toAnalog: (edge: number) => number) =>
    transformAnalog(prototype, {band, cutoff: toCutoff(edges.map((edge) => toAnalog(edge)))});
  let filter: DigitalFilter;
  if (method === "impulse") {
    checkFallsOff(options, prototype.zeros.length < prototype.poles.length);
    filter = impulseInvariance(analog((edge) => 2 * Math.PI * edge));
  } else if (route === "z") {
    filter = transformDigital(bilinear(prototype), {from: warp(1), band, cutoff: toCutoff(edges)});
  } else {
    filter = bilinear(analog(prewarp));
  }
  return checkRepresentable(digitalFilter({...filter, sampleRate}));
}

function checkFallsOff({band, family, order}: DesignOptions, prototypeFallsOff: boolean): void {
  if (band === "highpass" || band === "bandstop") {
    throw new ArgumentError("band", band, `"lowpass" or "bandpass" with the method "impulse": ${ALIASING}`);
  }
  if (prototypeFallsOff) return;
  throw new ArgumentError("order", order, `odd for the family "${family}" with the method "impulse": ${ALIASING}`);
}

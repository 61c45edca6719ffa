import {checkChoice, checkFraction, checkInteger, checkNonNegative, checkNumber} from "../checks.js";
import {checkOptions, checkPositive} from "../checks.js";
import {ArgumentError} from "../errors.js";
import type {AnalogFilter, DigitalFilter} from "../filter.js";
import {transformAnalog, type Cutoff} from "./bands.js";
import {impulseInvariance} from "./impulse-invariance.js";
import {analogPrototype, MAX_ORDER} from "./prototypes.js";
import {checkRepresentable} from "./representable.js";

/** Give either `order`, or `outerBandwidth` and `outerLevel`, from which the least order is found. */
export interface LozovskyOptions {
  readonly family: "butterworth" | "chebyshev1";
  /** Midway between the edges. At half the bandwidth or less, as by default, the design is a low-pass. */
  readonly centre?: number;
  /** The band's width at `level`. For a low-pass, that is its cutoff. */
  readonly bandwidth: number;
  /** A ratio to the peak. Default 1/√2. */
  readonly level?: number;
  /** How far the passband dips below the peak, as a ratio: Δ. Chebyshev needs it; Butterworth ignores it. */
  readonly dip?: number;
  readonly order?: number;
  /** The most that the band may measure across at `outerLevel`. */
  readonly outerBandwidth?: number;
  readonly outerLevel?: number;
  /** Default 1. */
  readonly sampleRate?: number;
}

export interface LozovskyDesign {
  readonly band: "lowpass" | "bandpass";
  readonly order: number;
  /** √(centre² − bandwidth²/4), the geometric mean of the edges; 0 for a low-pass. */
  readonly resonant: number;
  /** Where the analog gain is `level`. */
  readonly cutoff: Cutoff;
  /** The low-pass whose gain is `level` at 1 rad/s. */
  readonly prototype: AnalogFilter;
  readonly analog: AnalogFilter;
  readonly filter: DigitalFilter;
}

const OPTIONS = [
  "family",
  "centre",
  "bandwidth",
  "level",
  "dip",
  "order",
  "outerBandwidth",
  "outerLevel",
  "sampleRate"
];

/**
 * A low-pass or band-pass by Lozovsky's specification, made digital by impulse invariance.
 * @example lozovskyDesign({family: "butterworth", centre: 440, bandwidth: 200, order: 3, sampleRate: 16000})
 */
export function lozovskyDesign(options: LozovskyOptions): DigitalFilter {
  return lozovskyStages(options).filter;
}

/** lozovskyDesign with its working shown. */
export function lozovskyStages(options: LozovskyOptions): LozovskyDesign {
  const order = lozovskyOrder(options);
  const {family, centre = 0, bandwidth, level = Math.SQRT1_2, dip = 0, sampleRate = 1} = options;
  checkNonNegative("centre", centre);
  const band = centre > bandwidth / 2 ? "bandpass" : "lowpass";
  const [low, high] = band === "bandpass" ? [centre - bandwidth / 2, centre + bandwidth / 2] : [0, bandwidth];
  if (high >= checkPositive("sampleRate", sampleRate) / 2) {
    const name = centre >= sampleRate / 2 ? "centre" : "bandwidth";
    const allowed = `small enough to keep the upper edge (${high}) below half the sample rate (${sampleRate / 2})`;
    throw new ArgumentError(name, options[name], allowed);
  }
  const rippleDb = family === "chebyshev1" ? (-20 * Math.log1p(-dip)) / Math.LN10 : undefined;
  const standard = analogPrototype({family, order, rippleDb});
  const prototype = transformAnalog(standard, {band: "lowpass", cutoff: 1 / widthAt(level, order, options)});
  const edges = (unit: number): Cutoff => (band === "bandpass" ? [low * unit, high * unit] : high * unit);
  const analog = transformAnalog(prototype, {band, cutoff: edges(2 * Math.PI)});
  const filter = checkRepresentable(impulseInvariance(analog, sampleRate));
  return {band, order, resonant: Math.sqrt(low * high), cutoff: edges(1), prototype, analog, filter};
}

/** The order given, or else the least at which the band is no wider than `outerBandwidth` at `outerLevel`. */
export function lozovskyOrder(options: LozovskyOptions): number {
  checkOptions(options, OPTIONS);
  const {family, bandwidth, level = Math.SQRT1_2, dip, order, outerBandwidth, outerLevel} = options;
  checkChoice("family", family, ["butterworth", "chebyshev1"]);
  checkPositive("bandwidth", bandwidth);
  checkFraction("level", level);
  if (family === "chebyshev1") {
    checkNumber(
      "dip",
      dip,
      `a number above 0 and at most 1 − level (${1 - level})`,
      (x) => x > 0 && x <= 1 - level + 1e-15
    );
  }
  if (outerBandwidth === undefined && outerLevel === undefined) return checkInteger("order", order, 1, MAX_ORDER);
  if (order !== undefined)
    throw new ArgumentError("order", order, "left out when outerBandwidth and outerLevel are given");
  const outer = checkNumber("outerBandwidth", outerBandwidth, `above bandwidth (${bandwidth})`, (x) => x > bandwidth);
  const floor = checkNumber("outerLevel", outerLevel, `above 0 and below level (${level})`, (x) => x > 0 && x < level);
  for (let n = 1; n <= MAX_ORDER; n++) {
    if (widthAt(floor, n, options) / widthAt(level, n, options) <= (outer / bandwidth) * (1 + 1e-12)) return n;
  }
  throw new ArgumentError(
    "outerBandwidth",
    outer,
    `wider, or outerLevel higher: this needs an order above ${MAX_ORDER}`
  );
}

/** The frequency at which the family's standard prototype has fallen to a level. */
function widthAt(level: number, order: number, {family, dip = 0}: LozovskyOptions): number {
  const loss = Math.sqrt((1 - level) * (1 + level)) / level;
  if (family === "butterworth") return loss ** (1 / order);
  const epsilon = Math.sqrt(dip * (2 - dip)) / (1 - dip);
  return Math.cosh(Math.acosh(Math.max(1, loss / epsilon)) / order);
}

import {checkChoice, checkOptions, checkPositive} from "../checks.js";
import {ArgumentError} from "../errors.js";
import {toCutoff, type Band} from "./bands.js";
import {prewarp, warp} from "./bilinear.js";
import type {DesignOptions} from "./design.js";
import {modulusOf, periodRatio} from "./elliptic-functions.js";
import {MAX_ORDER, type Family} from "./prototypes.js";
import {rippleFactor} from "./ripple.js";
import {checkMask, SPECIFICATION_OPTIONS, type Mask} from "./specification.js";

export interface Specification extends Mask {
  readonly family: Exclude<Family, "bessel">;
  /** Default 1. */
  readonly sampleRate?: number;
}

export interface OrderEstimate {
  readonly band: Band;
  /** The prototype's stopband edge over its passband edge, after prewarping. Above 1. */
  readonly selectivity: number;
  /** The stopband's ε over the passband's. Above 1. */
  readonly discrimination: number;
  /** What the family's formula gives, before rounding up. */
  readonly exactOrder: number;
  /** May be above MAX_ORDER. */
  readonly order: number;
}

/** How fast each family's loss can grow: the order is this of the discrimination over this of the selectivity. */
const GROWTH = {
  butterworth: Math.log,
  chebyshev1: Math.acosh,
  chebyshev2: Math.acosh,
  elliptic: (ratio: number) => periodRatio(modulusOf(1 / ratio))
};

/**
 * The options for the design of least order that meets a mask. It meets the passband exactly; the stopband gets the slack.
 * @example design(minimumOrder({family: "elliptic", pass: 0.1, stop: 0.12, rippleDb: 1, attenuationDb: 60}))
 */
export function minimumOrder(specification: Specification): DesignOptions {
  const {band, order, discrimination, centreSquared, passWidth} = analyse(specification);
  const {family, rippleDb, attenuationDb, sampleRate = 1} = specification;
  if (order > MAX_ORDER) {
    const allowed = `further from pass, or the losses closer together: this mask needs order ${order}`;
    throw new ArgumentError("stop", specification.stop, `${allowed}, and the most is ${MAX_ORDER}`);
  }
  // The family's own cutoff, on a prototype whose passband ends at 1.
  let cutoff = 1;
  if (family === "butterworth") cutoff = rippleFactor(rippleDb) ** (-1 / order);
  if (family === "chebyshev2") cutoff = Math.cosh(Math.acosh(discrimination) / order);
  const width = band === "lowpass" || band === "bandpass" ? passWidth * cutoff : passWidth / cutoff;
  const high = width / 2 + Math.sqrt((width / 2) ** 2 + centreSquared);
  const edges = centreSquared ? [centreSquared / high, high] : [width];
  return {
    family,
    band,
    order,
    cutoff: toCutoff(edges.map((edge) => warp(edge) * sampleRate)),
    sampleRate,
    ...(family === "chebyshev1" || family === "elliptic" ? {rippleDb} : {}),
    ...(family === "chebyshev2" || family === "elliptic" ? {attenuationDb} : {})
  };
}

/** The working behind minimumOrder, with no limit on the order. */
export function estimateOrder(specification: Specification): OrderEstimate {
  const {band, selectivity, discrimination, exactOrder, order} = analyse(specification);
  return {band, selectivity, discrimination, exactOrder, order};
}

function analyse(specification: Specification): OrderEstimate & {centreSquared: number; passWidth: number} {
  checkOptions(specification, SPECIFICATION_OPTIONS);
  const {rippleDb, attenuationDb, sampleRate = 1} = specification;
  const family = checkChoice("family", specification.family, Object.keys(GROWTH) as Specification["family"][]);
  const {band, ...edges} = checkMask(specification, checkPositive("sampleRate", sampleRate));
  const [pass, stop] = [edges.pass, edges.stop].map((side) => side.map((edge) => prewarp(edge / sampleRate)));
  // A band is symmetric about its geometric centre. Centring it on the inner edges gives the least order.
  const [inner, outer] = band === "lowpass" || band === "bandpass" ? [pass, stop] : [stop, pass];
  const centreSquared = inner.length === 2 ? inner[0] * inner[1] : 0;
  const width = (side: number[]) => Math.min(...side.map((edge) => Math.abs(edge - centreSquared / edge)));
  const selectivity = width(outer) / width(inner);
  if (!(selectivity > 1 + 1e-12)) {
    throw new ArgumentError("stop", specification.stop, "far enough from pass for double precision to tell them apart");
  }
  const discrimination = rippleFactor(attenuationDb) / rippleFactor(rippleDb);
  const exactOrder = GROWTH[family](discrimination) / GROWTH[family](selectivity);
  const order = Math.max(1, Math.ceil(exactOrder - 1e-9));
  return {band, selectivity, discrimination, exactOrder, order, centreSquared, passWidth: width(pass)};
}

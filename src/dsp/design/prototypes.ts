import {solveExact} from "../algebra/aberth.js";
import {bisect} from "../algebra/bisect.js";
import {withConjugate} from "../algebra/conjugates.js";
import {checkGainRange, ratioOfProducts} from "../algebra/product.js";
import {responseAt} from "../analysis/response.js";
import {checkChoice, checkInteger, checkOptions} from "../checks.js";
import {abs, divide, of, scale, type Complex} from "../complex.js";
import {PrecisionError} from "../errors.js";
import {analogFilter, type AnalogFilter} from "../filter.js";
import {cd, inverseImaginarySn, modulusOf, modulusWithPeriodRatio, periodRatio} from "./elliptic-functions.js";
import {checkLoss, checkLosses, rippleFactor} from "./ripple.js";

export const FAMILIES = Object.freeze(["butterworth", "chebyshev1", "chebyshev2", "elliptic", "bessel"] as const);
export type Family = (typeof FAMILIES)[number];

export const MAX_ORDER = 50;

export interface PrototypeOptions {
  readonly family: Family;
  /** From 1 to 50. */
  readonly order: number;
  /** The passband's ripple. Chebyshev I and elliptic need it; the others ignore it. */
  readonly rippleDb?: number;
  /** The stopband's least loss. Chebyshev II and elliptic need it; the others ignore it. */
  readonly attenuationDb?: number;
}

/**
 * A family's analog low-pass, with a peak gain of 1 and its cutoff at 1 rad/s. The cutoff is the −3.01 dB point for
 * Butterworth and Bessel, the ripple band's edge for Chebyshev I and elliptic, and the stopband's for Chebyshev II.
 */
export function analogPrototype(options: PrototypeOptions): AnalogFilter {
  checkOptions(options, ["family", "order", "rippleDb", "attenuationDb"]);
  const {rippleDb, attenuationDb} = options;
  const family = checkChoice("family", options.family, FAMILIES);
  const order = checkInteger("order", options.order, 1, MAX_ORDER);
  const ripple = () => rippleFactor(checkLoss("rippleDb", rippleDb));
  const attenuation = () => rippleFactor(checkLoss("attenuationDb", attenuationDb));
  if (rippleDb !== undefined) ripple();
  if (attenuationDb !== undefined) attenuation();
  if (rippleDb !== undefined && attenuationDb !== undefined) checkLosses(rippleDb, attenuationDb);
  switch (family) {
    case "butterworth":
      return lowpass([], ellipse(order, 1, 1));
    case "chebyshev1":
      return lowpass([], chebyshevPoles(order, ripple()), rippleAtDc(order, ripple()));
    case "chebyshev2":
      return inverseChebyshev(order, attenuation());
    case "elliptic":
      return elliptic(order, ripple(), attenuation());
    case "bessel":
      return (bessels[order] ??= bessel(order));
  }
}

/** Where each conjugate pair sits, as a fraction of a quarter turn from the jω axis. */
function pairPositions(order: number): number[] {
  return Array.from({length: Math.floor(order / 2)}, (_, i) => (2 * i + 1) / order);
}

/** Poles at equal angles round the left half of a circle, squeezed to the given half-axes. */
function ellipse(order: number, width: number, height: number): Complex[] {
  const angles = pairPositions(order).map((u) => (u * Math.PI) / 2);
  const pairs = angles.flatMap((angle) => withConjugate(of(-width * Math.sin(angle), height * Math.cos(angle))));
  return order % 2 ? [...pairs, of(-width)] : pairs;
}

function chebyshevPoles(order: number, epsilon: number): Complex[] {
  const v = Math.asinh(1 / epsilon) / order;
  return ellipse(order, Math.sinh(v), Math.cosh(v));
}

function inverseChebyshev(order: number, stopEpsilon: number): AnalogFilter {
  const zeros = pairPositions(order).flatMap((u) => withConjugate(of(0, 1 / Math.cos((u * Math.PI) / 2))));
  const poles = chebyshevPoles(order, 1 / stopEpsilon).map((pole) => divide(of(1), pole));
  return lowpass(zeros, poles);
}

function elliptic(order: number, epsilon: number, stopEpsilon: number): AnalogFilter {
  const discrimination = modulusOf(epsilon / stopEpsilon);
  const selectivity = modulusWithPeriodRatio(periodRatio(discrimination) / order);
  if (!(selectivity.complement > 1e-7)) {
    throw new PrecisionError(
      `An elliptic filter of order ${order} with this ripple and attenuation has a transition band too narrow for ` +
        "double precision to tell its edges apart. Lower the order, or ask for more attenuation."
    );
  }
  const v = inverseImaginarySn(1 / epsilon, discrimination) / order;
  const pole = (u: number) => {
    const {re, im} = cd(of(u, -v), selectivity);
    return of(-im, re);
  };
  const zero = (u: number) => of(0, 1 / (selectivity.k * cd(of(u), selectivity).re));
  const poles = pairPositions(order).map(pole).flatMap(withConjugate);
  if (order % 2) poles.push(of(pole(1).re));
  return lowpass(pairPositions(order).map(zero).flatMap(withConjugate), poles, rippleAtDc(order, epsilon));
}

const bessels: AnalogFilter[] = [];

/** The roots of the reverse Bessel polynomial, whose whole coefficients outgrow a double from order 16. */
function bessel(order: number): AnalogFilter {
  const integers = [1n];
  for (let k = 1; k <= order; k++)
    integers.push((integers[k - 1] * BigInt((order + k) * (order - k + 1))) / BigInt(2 * k));
  const unitDelay = lowpass([], solveExact(integers));
  const cutoff = bisect(0, order + 1, (frequency) => abs(responseAt(unitDelay, frequency)) > Math.SQRT1_2);
  const poles = unitDelay.poles.map((pole) => scale(pole, 1 / cutoff));
  return lowpass([], poles);
}

/** An even order starts from the bottom of its ripple. */
function rippleAtDc(order: number, epsilon: number): number {
  return order % 2 ? 1 : 1 / Math.hypot(1, epsilon);
}

function lowpass(zeros: Complex[], poles: Complex[], gainAtDc = 1): AnalogFilter {
  return analogFilter({zeros, poles, gain: checkGainRange(gainAtDc * abs(ratioOfProducts(poles, zeros)))});
}

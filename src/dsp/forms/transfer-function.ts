import {mergeClusters} from "../algebra/clusters.js";
import {checkPolynomial, exactRoots, expandScaled} from "../algebra/polynomial.js";
import {checkGainRange} from "../algebra/product.js";
import {checkOptions} from "../checks.js";
import {abs, distance, type Complex} from "../complex.js";
import {ArgumentError} from "../errors.js";
import {checkDigital, digitalFilter, type DigitalFilter} from "../filter.js";

/** Coefficients of z⁰, z⁻¹, z⁻², …, as in SciPy and MATLAB: the feedback is subtracted. */
export interface TransferFunction {
  readonly numerator: number[];
  readonly denominator: number[];
}

/** Smith's form: y[n] = Σ feedforward[k] · x[n − k] + Σ feedback[k − 1] · y[n − k]. The feedback is added. */
export interface Recursion {
  readonly feedforward: number[];
  readonly feedback: number[];
}

export interface TransferFunctionOptions {
  readonly numerator: ArrayLike<number>;
  readonly denominator: ArrayLike<number>;
  /** Default 1. */
  readonly sampleRate?: number;
}

export interface RecursionOptions {
  readonly feedforward: ArrayLike<number>;
  readonly feedback: ArrayLike<number>;
  /** Default 1. */
  readonly sampleRate?: number;
}

/** Both lists have one entry more than there are poles. A narrow filter may not survive: see assessTransferFunction. */
export function toTransferFunction(filter: DigitalFilter): TransferFunction {
  const {zeros, poles, gain} = checkDigital(filter);
  const delay = new Array<number>(poles.length - zeros.length).fill(0);
  return {numerator: [...delay, ...expandScaled(zeros, gain)], denominator: expandScaled(poles, 1)};
}

export function toRecursion(filter: DigitalFilter): Recursion {
  const {numerator, denominator} = toTransferFunction(filter);
  return {feedforward: numerator, feedback: denominator.slice(1).map((value) => 0 - value)};
}

/** The first coefficient of the denominator may be anything but 0. Leading zeros in the numerator are a delay. */
export function fromTransferFunction(options: TransferFunctionOptions): DigitalFilter {
  checkOptions(options, ["numerator", "denominator", "sampleRate"]);
  const {numerator, denominator, sampleRate} = options;
  checkPolynomial("numerator", numerator);
  checkPolynomial("denominator", denominator);
  if (denominator[0] === 0) throw new ArgumentError("denominator[0]", 0, "a number other than 0");
  const filter = factorExactly({numerator: Array.from(numerator), denominator: Array.from(denominator)}, sampleRate);
  return digitalFilter({...filter, zeros: mergeClusters(filter.zeros), poles: mergeClusters(filter.poles, isHarmless)});
}

export function fromRecursion(options: RecursionOptions): DigitalFilter {
  checkOptions(options, ["feedforward", "feedback", "sampleRate"]);
  const {feedforward, feedback, sampleRate} = options;
  checkPolynomial("feedforward", feedforward);
  checkPolynomial("feedback", feedback, 0);
  const denominator = [1, ...Array.from(feedback, (value) => -value)];
  return fromTransferFunction({numerator: feedforward, denominator, sampleRate});
}

/** The filter that these very coefficients make, with no cluster of roots merged. */
export function factorExactly({numerator, denominator}: TransferFunction, sampleRate?: number): DigitalFilter {
  const length = Math.max(numerator.findLastIndex(Boolean), denominator.findLastIndex(Boolean)) + 1;
  const roots = (coefficients: number[]) => exactRoots(Array.from({length}, (_, k) => coefficients[k] ?? 0));
  const lead = numerator.find(Boolean);
  const gain = lead ? checkGainRange(lead / denominator[0]) : 0;
  return digitalFilter({zeros: lead ? roots(numerator) : [], poles: roots(denominator), gain, sampleRate});
}

/** Poles are merged only if the response cannot tell: scattered poles near the circle are a fault to be shown. */
function isHarmless(cluster: Complex[], centre: Complex): boolean {
  const spread = Math.max(...cluster.map((pole) => distance(pole, centre)));
  return (spread / Math.abs(1 - abs(centre))) ** cluster.length < 1e-10;
}

import {solveExact} from "../algebra/aberth.js";
import {toDouble} from "../algebra/exact.js";
import {checkGainRange, ratioOfProducts} from "../algebra/product.js";
import {WideArithmetic, type Wide} from "../algebra/wide.js";
import {checkPositive} from "../checks.js";
import {abs, distance, exp, of, scale, type Complex} from "../complex.js";
import {ArgumentError, PrecisionError} from "../errors.js";
import {checkAnalog, digitalFilter, type AnalogFilter, type DigitalFilter} from "../filter.js";

export const ALIASING =
  "sampling an impulse response folds all that lies above half the sample rate back into the band (aliasing), " +
  "so the analog gain has to fall to 0 at high frequencies";

/** Coincident poles are set 2^−80 apart, far below what a double can see, and so need no formula of their own. */
const SPLIT_BITS = 80;
const MAX_POLES = 100;

/**
 * The digital filter whose impulse response is h[n] = T·h(nT), with T = 1/sampleRate. Poles may repeat.
 * Where h(t) jumps at t = 0, h[0] takes the value just after the jump.
 */
export function impulseInvariance(filter: AnalogFilter, sampleRate = 1): DigitalFilter {
  const analog = checkAnalog(filter);
  const period = 1 / checkPositive("sampleRate", sampleRate);
  const excess = analog.poles.length - analog.zeros.length;
  if (excess < 1) {
    const allowed = `less than the number of poles (${analog.poles.length}): ${ALIASING}`;
    throw new ArgumentError("filter.zeros.length", analog.zeros.length, allowed);
  }
  if (analog.poles.length > MAX_POLES) {
    throw new ArgumentError("filter.poles.length", analog.poles.length, `at most ${MAX_POLES}`);
  }
  const [zeros, poles] = [analog.zeros, analog.poles].map((roots) => roots.map((root) => scale(root, period)));
  if (poles.some(({re}) => !(Math.abs(re) < 700))) {
    throw new PrecisionError("A pole is so fast that e^(sT) is beyond double precision. Raise the sample rate.");
  }
  const wide = new WideArithmetic(bitsNeeded(zeros, poles));
  const numerator = sampledNumerator(wide, zeros, poles);
  // With two or more poles in excess the residues sum to h(0), which is exactly 0.
  if (excess > 1) numerator[0] = 0n;
  const lead = of(toDouble(numerator.find(Boolean) ?? 0n, -wide.bits));
  const factors = [of(analog.gain), lead, ...new Array<Complex>(excess).fill(of(period))];
  const gain = analog.gain && checkGainRange(ratioOfProducts(factors, []).re);
  return digitalFilter({zeros: solveExact([...numerator, 0n]), poles: poles.map(exp), gain, sampleRate});
}

/** Sums residue / (1 − e^pole · z⁻¹) over a common denominator. The terms can cancel to hundreds of digits. */
function sampledNumerator(wide: WideArithmetic, zeros: Complex[], poles: Complex[]): bigint[] {
  const wideZeros = zeros.map((zero) => wide.from(zero));
  const widePoles = poles.map((pole, i) => {
    const repeats = poles.slice(0, i).filter((other) => distance(other, pole) === 0).length;
    return wide.add(wide.from(pole), wide.from(of(repeats * 2 ** -SPLIT_BITS)));
  });
  const product = (x: Wide, roots: Wide[]) =>
    roots.reduce((p, root) => wide.multiply(p, wide.subtract(x, root)), wide.one);
  const nothing: Wide = [0n, 0n];
  let numerator: Wide[] = [];
  let denominator = [wide.one];
  for (const [i, pole] of widePoles.entries()) {
    const residue = wide.divide(product(pole, wideZeros), product(pole, widePoles.toSpliced(i, 1)));
    const image = wide.exp(pole);
    const timesFactor = (p: Wide[]) =>
      [...p, nothing].map((c, k) => wide.subtract(c, wide.multiply(image, p[k - 1] ?? nothing)));
    numerator = timesFactor(numerator).map((c, k) => wide.add(c, wide.multiply(residue, denominator[k])));
    denominator = timesFactor(denominator);
  }
  return numerator.map(([re]) => re);
}

/** Enough for the largest residue, the smallest coefficient and the least value of the denominator on the circle. */
function bitsNeeded(zeros: Complex[], poles: Complex[]): number {
  const bits = (size: number) => (size === 0 ? SPLIT_BITS : Math.abs(Math.log2(size)));
  const total = (sizes: number[]) => sizes.reduce((sum, size) => sum + bits(size), 0);
  const residues = poles.map((pole, i) => total([...zeros, ...poles.toSpliced(i, 1)].map((x) => distance(x, pole))));
  const decay = poles.reduce((sum, {re}) => sum + Math.abs(re) * Math.LOG2E, 0);
  const spread = total(poles.map((pole) => Math.abs(pole.re) || abs(pole) || 1));
  return Math.ceil(192 + 8 * poles.length + 2 * Math.max(...residues) + decay + spread);
}

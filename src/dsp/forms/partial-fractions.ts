import {ratioOfProducts} from "../algebra/product.js";
import {checkNumbers} from "../checks.js";
import {abs, add, conjugate, distance, divide, exp, multiply, of, scale, subtract, type Complex} from "../complex.js";
import {ArgumentError, PrecisionError} from "../errors.js";
import {checkAnalog, checkFilter, type AnalogFilter, type DigitalFilter, type Filter} from "../filter.js";

/** residue / (s − pole)^power, or for a digital filter residue / (1 − pole·z⁻¹)^power. */
export interface PartialFraction {
  readonly pole: Complex;
  readonly residue: Complex;
  readonly power: number;
}

export interface PartialFractions {
  /** A pole that repeats m times has m terms, of powers 1 to m. Conjugate poles are both listed. */
  readonly terms: PartialFraction[];
  /** What is left: the coefficients of z⁰, z⁻¹, …, or for an analog filter one constant. Empty if nothing is. */
  readonly direct: number[];
}

/** c₀ + c₁u, a factor of H in terms of a variable u that is 0 at the pole. */
type Linear = readonly [c0: Complex, c1: Complex];

/** H as a sum of one-pole terms. An analog filter may have no more zeros than poles. */
export function partialFractions(filter: Filter): PartialFractions {
  const checked = checkFilter(filter);
  if (checked.zeros.length > checked.poles.length) {
    const allowed = `at most the number of poles (${checked.poles.length})`;
    throw new ArgumentError("filter.zeros.length", checked.zeros.length, allowed);
  }
  const distinct = checked.poles.filter((pole, i, all) => all.findIndex((x) => distance(x, pole) === 0) === i);
  const terms = distinct
    .filter((pole) => pole.im >= 0 && (checked.domain === "s" || abs(pole) > 0))
    .flatMap((pole) => {
      const series = checked.domain === "s" ? seriesAt(checked, pole) : digitalSeriesAt(checked, pole);
      const upper = series.reverse().map((residue, k) => ({pole, residue, power: k + 1}));
      if (pole.im === 0) return upper.map((term) => ({...term, residue: of(term.residue.re)}));
      return [...upper, ...upper.map((term) => ({...term, pole: conjugate(pole), residue: conjugate(term.residue)}))];
    });
  const direct = directPart(checked);
  if ([...direct, ...terms.map(({residue}) => abs(residue))].every(Number.isFinite)) return {terms, direct};
  throw new PrecisionError("The residues are too large for double precision.");
}

/** h(t) at times in seconds: 0 before t = 0, and without the impulse that a filter with a direct part passes on. */
export function analogImpulseResponse(filter: AnalogFilter, times: ArrayLike<number>): Float64Array {
  const {terms} = partialFractions(checkAnalog(filter));
  checkNumbers("times", times);
  return Float64Array.from(times, (t) => {
    let sum = 0;
    for (const {pole, residue, power} of t < 0 ? [] : terms) {
      let value = multiply(residue, exp(scale(pole, t))).re;
      for (let k = 1; k < power; k++) value *= t / k;
      sum += value;
    }
    return sum;
  });
}

function directPart(filter: Filter): number[] {
  if (filter.domain === "s") return filter.zeros.length === filter.poles.length ? [filter.gain] : [];
  // Every digital term is 0 at z = 0, so the direct part is what H has there: its constant and negative powers.
  const direct = seriesAt(filter, of(0), 1).map(({re}) => re + 0);
  return direct.reverse().slice(0, direct.findLastIndex(Boolean) + 1);
}

/** The first terms of H·u^m in powers of u = x − pole, where the pole repeats m times. */
function seriesAt({zeros, poles, gain}: Filter, pole: Complex, extra = 0): Complex[] {
  const others = poles.filter((other) => distance(other, pole) > 0);
  const linear = (root: Complex): Linear => [subtract(pole, root), of(1)];
  return series(gain, zeros.map(linear), others.map(linear), poles.length - others.length + extra);
}

/** The same in powers of u = 1 − pole·z⁻¹, where z − root = (pole − root + root·u) / (1 − u). */
function digitalSeriesAt({zeros, poles, gain}: DigitalFilter, pole: Complex): Complex[] {
  const others = poles.filter((other) => distance(other, pole) > 0);
  const repeats = poles.length - others.length;
  const linear = (root: Complex): Linear => [subtract(pole, root), root];
  const above = [...zeros.map(linear), ...new Array<Linear>(poles.length - zeros.length).fill([of(1), of(-1)])];
  return series(gain, above, [...others.map(linear), ...new Array<Linear>(repeats).fill([pole, of(0)])], repeats);
}

function series(gain: number, above: Linear[], below: Linear[], length: number): Complex[] {
  // Each factor's size is taken out and multiplied separately, where it cannot overflow.
  const lead = ([c0, c1]: Linear) => (abs(c0) > 0 ? c0 : c1);
  let terms = Array.from({length}, (_, k) => of(k === 0 ? 1 : 0));
  for (const [c0, c1] of above) {
    const shifted = [of(0), ...terms.slice(0, -1)];
    terms = abs(c0) > 0 ? terms.map((term, k) => add(term, multiply(shifted[k], divide(c1, c0)))) : shifted;
  }
  for (const [c0, c1] of below) {
    for (let k = 1; k < length; k++) terms[k] = subtract(terms[k], multiply(terms[k - 1], divide(c1, c0)));
  }
  const size = ratioOfProducts([of(gain), ...above.map(lead)], below.map(lead));
  return terms.map((term) => multiply(term, size));
}

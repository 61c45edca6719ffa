import {refine, solveExact} from "./algebra/aberth.js";
import {addExact, expandExact, toDouble} from "./algebra/exact.js";
import {checkGainRange, ratioOfProducts} from "./algebra/product.js";
import {responseAt} from "./analysis/response.js";
import {checkFrequency, checkNumber, checkPositive} from "./checks.js";
import {abs, add, divide, multiply, of, polar, subtract, type Complex} from "./complex.js";
import {ArgumentError} from "./errors.js";
import {checkFilter, withRoots, type Filter} from "./filter.js";

/** One filter after another: the responses multiply. */
export function cascade<F extends Filter>(...filters: F[]): F {
  const stages = checkAlike(filters);
  const gains = stages.map(({gain}) => of(gain));
  return withRoots(stages[0], {
    zeros: stages.flatMap(({zeros}) => zeros),
    poles: stages.flatMap(({poles}) => poles),
    gain: stages.some(({gain}) => gain === 0) ? 0 : checkGainRange(ratioOfProducts(gains, []).re)
  });
}

/** Filters fed side by side, with their outputs summed: the responses add. A pole that they share is kept once. */
export function parallel<F extends Filter>(...filters: F[]): F {
  return checkAlike(filters).reduce(sum);
}

/** 1 − H: the input less the filter's output. */
export function invertSpectrum<F extends Filter>(filter: F): F {
  const negated = scaleGain(filter, -1);
  return sum(withRoots(negated, {zeros: [], poles: []}), negated);
}

export function scaleGain<F extends Filter>(filter: F, factor: number): F {
  const checked = checkFilter(filter);
  const gain = checkNumber("factor", factor) && checked.gain && checkGainRange(checked.gain * factor);
  return withRoots(checked, {...checked, gain});
}

/** Scales a filter so that its magnitude at `frequency` is `gain`. The factor is positive, so the phase is kept. */
export function normalizeGain<F extends Filter>(filter: F, frequency: number, gain = 1): F {
  const checked = checkFilter(filter);
  if (checked.domain === "z") checkFrequency("frequency", frequency, checked.sampleRate);
  const magnitude = abs(responseAt(checked, checkNumber("frequency", frequency), true));
  if (magnitude > 0 && magnitude < Infinity) return scaleGain(checked, checkPositive("gain", gain) / magnitude);
  throw new ArgumentError("frequency", frequency, `one where the gain is finite and not 0; here it is ${magnitude}`);
}

function sum<F extends Filter>(a: F, b: F): F {
  const poles = split(a.poles, b.poles);
  const zeros = split([...a.zeros, ...poles.second], [...b.zeros, ...poles.first]);
  // The cross products are expanded without rounding: in doubles they would lose a narrow filter altogether.
  const {integers, exponent} = addExact(expandExact(zeros.first, a.gain), expandExact(zeros.second, b.gain));
  const lead = integers.find((integer) => integer !== 0n);
  const guesses = estimateRoots(zeros.first, a.gain, zeros.second, b.gain);
  return withRoots(a, {
    zeros: lead ? [...zeros.shared, ...solveExact(integers, guesses)] : [],
    poles: [...a.poles, ...poles.second],
    gain: lead ? checkGainRange(toDouble(lead, exponent)) : 0
  });
}

/** The roots of gainA · Π(x − a) + gainB · Π(x − b), roughly, from the products themselves. Smallest first. */
function estimateRoots(a: Complex[], gainA: number, b: Complex[], gainB: number): Complex[] {
  const roots = (a.length >= b.length ? a : b).map((root, i) => add(root, polar(1e-3 * (abs(root) || 1), 1 + i)));
  const newtonStep = (x: Complex) => {
    const [toA, toB] = [a, b].map((side) => side.map((root) => subtract(x, root)));
    const [slopeA, slopeB] = [toA, toB].map((gaps) => gaps.reduce((s, gap) => add(s, divide(of(1), gap)), of(0)));
    const ratio = ratioOfProducts([of(gainB), ...toB], [of(gainA), ...toA]);
    const step = divide(add(of(1), ratio), add(slopeA, multiply(ratio, slopeB)));
    return abs(step) > 1e-12 * abs(x) ? step : of(0);
  };
  refine(roots, newtonStep, 50 + 4 * roots.length);
  return roots.sort((x, y) => abs(x) - abs(y));
}

/** The roots that two lists share, and what is left of each. */
function split(a: readonly Complex[], b: readonly Complex[]): Record<"shared" | "first" | "second", Complex[]> {
  const [shared, first, second]: Complex[][] = [[], [], [...b]];
  for (const root of a) {
    const i = second.findIndex(({re, im}) => re === root.re && im === root.im);
    if (i < 0) first.push(root);
    else shared.push(...second.splice(i, 1));
  }
  return {shared, first, second};
}

export function checkAlike<F extends Filter>(filters: readonly F[], name = "filters"): F[] {
  if (!Array.isArray(filters) || !filters.length) throw new ArgumentError(name, filters, "one filter or more");
  const checked = filters.map((filter: F, i) => checkFilter(filter, `${name}[${i}]`));
  const first: Filter = checked[0];
  checked.forEach((filter: Filter, i) => {
    if (filter.domain !== first.domain) {
      throw new ArgumentError(`${name}[${i}].domain`, filter.domain, `"${first.domain}", as in the first filter`);
    }
    if (filter.domain === "z" && first.domain === "z" && filter.sampleRate !== first.sampleRate) {
      const allowed = `${first.sampleRate}, as in the first filter`;
      throw new ArgumentError(`${name}[${i}].sampleRate`, filter.sampleRate, allowed);
    }
  });
  return checked;
}

import {withConjugate} from "../algebra/conjugates.js";
import {abs, distance, of, type Complex} from "../complex.js";
import {checkDigital, withRoots, type DigitalFilter} from "../filter.js";

/**
 * Splits a filter into sections of at most two poles. The sharpest poles choose first, and take the nearest zeros,
 * which temper their peak. The sharpest section comes last, and the first carries the gain.
 */
export function pairSections(filter: DigitalFilter): DigitalFilter[] {
  const checked = checkDigital(filter);
  if (checked.poles.length <= 2) return [checked];
  // A delay is a zero at infinity. Counting those leaves a real zero for every real pole that needs one.
  const free = checked.poles.map((_, i) => checked.zeros[i] ?? of(Infinity)).filter(({im}) => im >= 0);
  const take = (pole: Complex, realOnly: boolean) => {
    const nearest = free
      .filter(({im}) => !realOnly || im === 0)
      .reduce((a, b) => (distance(b, pole) < distance(a, pole) ? b : a));
    return free.splice(free.indexOf(nearest), 1)[0];
  };
  const sections = groupPoles(checked.poles).map((poles) => {
    const zero = take(poles[0], poles.length === 1);
    const zeros = poles.length === 1 ? [zero] : zero.im ? withConjugate(zero) : [zero, take(poles[1], true)];
    return {zeros: zeros.filter(({re}) => re !== Infinity), poles};
  });
  return sections
    .sort((a, b) => bySharpness(b.poles[0], a.poles[0]))
    .map((roots, i) => withRoots(checked, {...roots, gain: i === 0 ? checked.gain : 1}));
}

/** The real pole that is left over, if there is one, and then the pairs from the sharpest down. */
export function groupPoles(poles: readonly Complex[]): Complex[][] {
  const real = poles.filter(({im}) => im === 0).sort(bySharpness);
  const single = real.length % 2 ? [real.splice(-1)] : [];
  const pairs: Complex[][] = poles.filter(({im}) => im > 0).map(withConjugate);
  // Two sharp real poles in one section would be far more sensitive to its coefficients than either alone.
  while (real.length > 0) pairs.push([...real.splice(0, 1), ...real.splice(-1)]);
  return [...single, ...pairs.sort((a, b) => bySharpness(a[0], b[0]))];
}

function bySharpness(a: Complex, b: Complex): number {
  return Math.abs(1 - abs(a)) - Math.abs(1 - abs(b));
}

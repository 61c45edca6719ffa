import {checkNumber} from "../checks.js";
import {conjugate, of, polar, type Complex} from "../complex.js";

/** The two points radius · e^(±j·angle), with the angle in radians. */
export function conjugatePair(radius: number, angle: number): [Complex, Complex] {
  return withConjugate(polar(checkNumber("radius", radius), checkNumber("angle", angle)));
}

export function withConjugate(z: Complex): [Complex, Complex] {
  return [z, conjugate(z)];
}

/** Moves each root, by as little as it can, onto the real axis or onto a partner's conjugate. Keeps the order. */
export function matchConjugates(roots: readonly Complex[]): Complex[] {
  const matched = new Array<Complex>(roots.length);
  for (const [i, {re, im}] of roots.entries()) {
    if (matched[i]) continue;
    let partner = i;
    let least = Math.abs(im) <= 4 * Number.EPSILON * Math.abs(re) ? 0 : 2 * Math.abs(im);
    for (let j = i + 1; j < roots.length && least > 0; j++) {
      const gap = Math.abs(roots[j].re - re) + Math.abs(roots[j].im + im);
      if (!matched[j] && gap < least) [partner, least] = [j, gap];
    }
    const other = roots[partner];
    // Adding 0 turns −0 into 0, which survives a trip through JSON.
    matched[i] = of(re + (other.re - re) / 2 + 0, partner === i ? 0 : im - (other.im + im) / 2);
    matched[partner] = conjugate(matched[i]);
  }
  return matched;
}

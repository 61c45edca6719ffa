import {analogFilter, complex, expandRoots, normalizeGain} from "../../dsp/index.js";
import type {AnalogFilter, Complex} from "../../dsp/index.js";
import {numberTex, polynomialTex} from "../../figures/index.js";

export interface Factor {
  /** With a gain of 1 at DC. */
  filter: AnalogFilter;
  /** The poles' distance from the origin, in rad/s. */
  frequency: number;
  /** Absent for a real pole. */
  q?: number;
  /** Where its zeros lie on the frequency axis, if it has any. */
  notch?: number;
}

const withMirror = (root: Complex): Complex[] => (root.im ? [root, complex.conjugate(root)] : [root]);
const qOf = (pole: Complex): number => complex.abs(pole) / (-2 * pole.re);

/** A prototype's real factors, the sharpest first. The sharpest poles take the zeros nearest to the passband. */
export function factorsOf(prototype: AnalogFilter): Factor[] {
  const zeros = prototype.zeros.filter(({im}) => im > 0).sort((a, b) => a.im - b.im);
  const poles = prototype.poles.filter(({im}) => im >= 0).sort((a, b) => qOf(b) - qOf(a));
  return poles.map((pole, i) => ({
    filter: normalizeGain(analogFilter({zeros: zeros[i] ? withMirror(zeros[i]) : [], poles: withMirror(pole)}), 0),
    frequency: complex.abs(pole),
    q: pole.im ? qOf(pole) : undefined,
    notch: zeros[i]?.im
  }));
}

export function productTex(prototype: AnalogFilter): string {
  const tex = (roots: readonly Complex[]): string =>
    polynomialTex(expandRoots(roots), {variable: "s", powers: "positive", decimals: 4});
  const fractions = factorsOf(prototype).map(
    ({filter}) => String.raw`\frac{${tex(filter.zeros)}}{${tex(filter.poles)}}`
  );
  return [numberTex(prototype.gain, 4), ...fractions].join(String.raw` \cdot `);
}

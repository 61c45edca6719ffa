import {range} from "d3";
import {complex} from "../../dsp/index.js";
import type {Complex} from "../../dsp/index.js";

/** The pole of z² − b₁z − b₂ that lies in the upper half-plane, or else the larger of two real ones. */
function poleOf(b1: number, b2: number): Complex {
  return complex.add(complex.of(b1 / 2), complex.sqrt(complex.of((b1 / 2) ** 2 + b2)));
}

/** Every stable complex pole in the first quadrant that coefficients with so many fraction bits can give. */
export function reachablePoles(bits: number): Complex[] {
  const step = 2 ** -bits;
  const poles = range(0, 2, step).flatMap((b1) => range(step, 1, step).map((square) => poleOf(b1, -square)));
  return poles.filter(({im}) => im > 0);
}

/** Where a pole in the first quadrant goes when its biquad's feedback is rounded. */
export function roundedPole(wanted: Complex, bits: number): Complex {
  const round = (value: number): number => Math.round(value * 2 ** bits) / 2 ** bits;
  return poleOf(round(2 * wanted.re), -round(complex.abs(wanted) ** 2));
}

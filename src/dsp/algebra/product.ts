import {divide, multiply, of, scale, type Complex} from "../complex.js";
import {PrecisionError} from "../errors.js";

const STEP = 2 ** 200;

/** Π above / Π below, with the exponent kept apart so that only the result can overflow. Zero factors cancel. */
export function ratioOfProducts(above: readonly Complex[], below: readonly Complex[]): Complex {
  const top = product(above);
  const bottom = product(below);
  if (top.zeros !== bottom.zeros) return of(top.zeros > bottom.zeros ? 0 : Infinity);
  let ratio = divide(top.value, bottom.value);
  for (let steps = top.steps - bottom.steps; steps !== 0; steps -= Math.sign(steps)) {
    ratio = scale(ratio, steps > 0 ? STEP : 1 / STEP);
  }
  return ratio;
}

function product(factors: readonly Complex[]): {value: Complex; steps: number; zeros: number} {
  let steps = 0;
  let zeros = 0;
  const size = ({re, im}: Complex) => Math.abs(re) + Math.abs(im);
  const reduce = (z: Complex) => {
    for (; size(z) > STEP && size(z) < Infinity; steps++) z = scale(z, 1 / STEP);
    for (; size(z) < 1 / STEP; steps--) z = scale(z, STEP);
    return z;
  };
  let value = of(1);
  for (const factor of factors) {
    if (size(factor) === 0) zeros++;
    else value = reduce(multiply(value, reduce(factor)));
  }
  return {value, steps, zeros};
}

/** Passes on a computed gain that should not be 0, unless it has overflowed or underflowed. */
export function checkGainRange(gain: number): number {
  if (Math.abs(gain) >= 1e-300 && Math.abs(gain) <= 1e300) return gain;
  const side = Math.abs(gain) < 1 ? "below 1e-300" : "above 1e300";
  throw new PrecisionError(
    `The filter's gain factor is ${side}, at the end of the range of double precision. ` +
      "Lower the order, or choose less extreme frequencies."
  );
}

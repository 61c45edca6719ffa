import {withConjugate} from "../algebra/conjugates.js";
import {expandScaled} from "../algebra/polynomial.js";
import {responseError, TOLERANCE} from "../analysis/probes.js";
import {add, conjugate, distance, divide, multiply, of, subtract, type Complex} from "../complex.js";
import {PrecisionError} from "../errors.js";
import {checkDigital, type DigitalFilter} from "../filter.js";
import {partialFractions, type PartialFraction} from "./partial-fractions.js";
import type {TransferFunction} from "./transfer-function.js";

/**
 * Real branches whose outputs add up to the filter's: one for each real pole or conjugate pair, of higher order where
 * it repeats, and first, if the filter has a direct part, one with no feedback.
 */
export function toParallel(filter: DigitalFilter): TransferFunction[] {
  const checked = checkDigital(filter);
  const branches = parallelBranches(checked);
  const sum = (z: Complex) =>
    branches
      .map(({numerator, denominator}) => divide(horner(numerator, conjugate(z)), horner(denominator, conjugate(z))))
      .reduce(add);
  if (responseError(checked, sum) <= TOLERANCE) return branches;
  throw new PrecisionError(
    "The branches of this filter's parallel form cancel so nearly that double precision loses their sum. " +
      "Its poles are too many or too close together: use toSections."
  );
}

/** toParallel without its check, for those who want to watch the form fail. */
export function parallelBranches(filter: DigitalFilter): TransferFunction[] {
  const {terms, direct} = partialFractions(filter);
  const branches = terms
    .filter(({pole, power}) => pole.im >= 0 && power === 1)
    .map(({pole}) => branch(terms.filter((term) => distance(term.pole, pole) === 0)));
  if (direct.length === 0 && branches.length > 0) return branches;
  return [{numerator: direct.length > 0 ? direct : [0], denominator: [1]}, ...branches];
}

/** Puts one pole's terms, in rising powers, over a common denominator, together with their conjugates. */
function branch(terms: PartialFraction[]): TransferFunction {
  const {pole} = terms[0];
  let numerator: Complex[] = [];
  for (const {residue} of terms) {
    numerator = timesFactor(numerator, pole);
    numerator[0] = add(numerator[0], residue);
  }
  if (pole.im !== 0) numerator = terms.reduce((product) => timesFactor(product, conjugate(pole)), numerator);
  const poles = terms.flatMap(() => (pole.im === 0 ? [pole] : withConjugate(pole)));
  return {numerator: numerator.map(({re}) => (pole.im === 0 ? re : 2 * re)), denominator: expandScaled(poles, 1)};
}

/** Multiplies a polynomial in z⁻¹ by 1 − pole·z⁻¹. */
function timesFactor(polynomial: Complex[], pole: Complex): Complex[] {
  return [...polynomial, of(0)].map((c, k) => subtract(c, multiply(pole, polynomial[k - 1] ?? of(0))));
}

function horner(coefficients: number[], x: Complex): Complex {
  return coefficients.reduceRight((sum, c) => add(multiply(sum, x), of(c)), of(0));
}

import {responseError, TOLERANCE} from "../analysis/probes.js";
import {evaluate} from "../analysis/response.js";
import {isStable, largestPoleRadius} from "../analysis/stability.js";
import {checkDigital, type DigitalFilter} from "../filter.js";
import {factorExactly, toTransferFunction} from "./transfer-function.js";

export interface TransferFunctionAssessment {
  /** Whether the two polynomials, in double precision, are still the filter. */
  readonly trustworthy: boolean;
  /** A sentence to show beside the coefficients; absent when they are trustworthy. */
  readonly warning?: string;
  /** Their largest departure from the filter's response, over its peak gain. */
  readonly error: number;
  /** Of the rounded denominator. */
  readonly stable: boolean;
  readonly largestPoleRadius: number;
}

/** Says whether toTransferFunction and toRecursion keep a filter: as stable as it was, and within 1e-4 of its peak. */
export function assessTransferFunction(filter: DigitalFilter): TransferFunctionAssessment {
  const checked = checkDigital(filter);
  const rounded = factorExactly(toTransferFunction(checked));
  const error = responseError(checked, (z) => evaluate(rounded, z));
  const facts = {error, stable: isStable(rounded), largestPoleRadius: largestPoleRadius(rounded)};
  const turnsUnstable = isStable(checked) && !facts.stable;
  if (!turnsUnstable && error <= TOLERANCE) return {trustworthy: true, ...facts};
  const fault = turnsUnstable
    ? `is unstable: rounding its coefficients moves a pole to radius ${facts.largestPoleRadius.toPrecision(6)}`
    : `is inaccurate: rounding its coefficients moves the response by ${+(100 * error).toPrecision(2)} % of the peak`;
  const warning = `As one pair of polynomials this filter ${fault}. Use second-order sections.`;
  return {trustworthy: false, warning, ...facts};
}

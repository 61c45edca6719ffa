import {checkNumbers} from "../checks.js";
import {cascade, parallel} from "../combine.js";
import {PrecisionError} from "../errors.js";
import {checkDigital, type DigitalFilter} from "../filter.js";
import {parallelBranches} from "../forms/parallel-form.js";
import {toSections} from "../forms/sections.js";
import {factorExactly, toTransferFunction, type TransferFunction} from "../forms/transfer-function.js";
import {readPrecision, type PrecisionOptions, type Structure} from "./options.js";

/** Samples as the arithmetic would hold them. The structure is ignored. */
export function quantize(samples: ArrayLike<number>, options: PrecisionOptions = {}): Float64Array {
  const {arithmetic} = readPrecision(options);
  checkNumbers("samples", samples);
  return Float64Array.from(samples, (sample) => arithmetic.store(sample));
}

/** The rounded coefficients of each stage of the structure. A direct form has one stage. */
export function quantizeCoefficients(filter: DigitalFilter, options: PrecisionOptions = {}): TransferFunction[] {
  const {arithmetic, structure} = readPrecision(options);
  return stagesOf(checkDigital(filter), structure).map(({numerator, denominator}) => {
    // The denominator's leading 1 is never multiplied by, so it is not stored.
    const rounded = arithmetic.coefficients([...numerator, ...denominator.slice(1)]);
    if (!rounded.every(Number.isFinite)) throw new PrecisionError("A coefficient is too large for this precision.");
    return {numerator: rounded.slice(0, numerator.length), denominator: [1, ...rounded.slice(numerator.length)]};
  });
}

/** The filter that the rounded coefficients really are. It may be unstable, or have a gain of 0. */
export function quantizeFilter(filter: DigitalFilter, options: PrecisionOptions = {}): DigitalFilter {
  const stages = quantizeCoefficients(filter, options).map((stage) => factorExactly(stage, filter.sampleRate));
  return options.structure === "parallel" ? parallel(...stages) : cascade(...stages);
}

function stagesOf(filter: DigitalFilter, structure: Structure): TransferFunction[] {
  if (structure === "parallel") return parallelBranches(filter);
  if (structure !== "cascade") return [toTransferFunction(filter)];
  return toSections(filter).map((row) => ({numerator: row.slice(0, 3), denominator: row.slice(3)}));
}

import {checkNumbers} from "../checks.js";
import type {DigitalFilter} from "../filter.js";
import {markOverflow, type FilterStream} from "../run/stream.js";
import {readPrecision, type PrecisionOptions} from "./options.js";
import {quantizeCoefficients} from "./quantize.js";
import {buildStructure} from "./structures.js";

export interface Simulation extends FilterStream {
  /** How many stored values have wrapped or saturated since the last reset. Always 0 in floating point. */
  readonly overflows: number;
}

/**
 * Filters a signal as a machine with a short word would, rounding the coefficients, the input and every operation.
 * @example simulate(filter, samples, {precision: "q15", structure: "cascade", overflow: "wrap"})
 */
export function simulate(
  filter: DigitalFilter,
  samples: ArrayLike<number>,
  options: PrecisionOptions = {}
): Float64Array {
  return createSimulation(filter, options).process(samples);
}

/** simulate, block by block. */
export function createSimulation(filter: DigitalFilter, options: PrecisionOptions = {}): Simulation {
  const {arithmetic, structure} = readPrecision(options);
  const stages = quantizeCoefficients(filter, options);
  let tick = buildStructure(structure, stages, arithmetic);
  return {
    process(samples) {
      checkNumbers("samples", samples);
      const output = new Float64Array(samples.length);
      for (let n = 0; n < output.length; n++) output[n] = tick(arithmetic.store(samples[n]));
      markOverflow(output);
      return output;
    },
    reset() {
      tick = buildStructure(structure, stages, arithmetic);
      arithmetic.overflows = 0;
    },
    get overflows() {
      return arithmetic.overflows;
    }
  };
}

import {isStable, largestPoleRadius, maskMargin, quantizeFilter, tryPrecision} from "../../dsp/index.js";
import type {DigitalFilter, Mask, Structure} from "../../dsp/index.js";
import type {Progress} from "../../figures/job.js";
import {structureNames} from "../../figures/names.js";
import {largestGainChange} from "../../formats/code/rounding.js";
import type {Design} from "../design/design.js";
import {attempt} from "../design/realize.js";

export interface Comparison {
  filter: DigitalFilter;
  precision: Design["precision"];
  mask?: Mask;
}

export type Outcome = {structure: Structure} & (
  | {problem: string; rounded?: undefined}
  | {
      /** The filter that the rounded coefficients make. */
      rounded: DigitalFilter;
      radius: number;
      /** As a share of the peak gain. */
      gainChange: number;
      /** The least margin to the mask, in decibels. */
      marginDb?: number;
      /** The RMS error of a run on noise, as a share of the output; Infinity if the run blew up. */
      error: number;
    }
);

/** What becomes of a filter in each structure. */
export function* compareStructures({filter, precision, mask}: Comparison): Generator<Progress<Outcome[] | undefined>> {
  const structures = Object.keys(structureNames) as Structure[];
  const outcomes: Outcome[] = [];
  for (const structure of structures) {
    yield {progress: outcomes.length / structures.length, value: undefined};
    const {value, problem} = attempt(() => {
      const rounded = quantizeFilter(filter, {precision, structure});
      const margin = mask && isStable(rounded) ? maskMargin(rounded, mask) : undefined;
      return {
        rounded,
        radius: largestPoleRadius(rounded),
        gainChange: largestGainChange(filter, rounded),
        marginDb: margin && Math.min(margin.passbandDb, margin.stopbandDb, -margin.peakDb),
        error: tryPrecision(filter, {precision, structure}).error
      };
    });
    outcomes.push({structure, ...(value ?? {problem})});
  }
  yield {progress: 1, value: outcomes};
}

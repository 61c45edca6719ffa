import {lozovskyDesign, scaleGain, toTransferFunction} from "../../dsp/index.js";
import type {LozovskyOptions} from "../../dsp/index.js";
import type {Convention} from "../../figures/course-settings.js";
import {compareCoefficients, type Compared} from "../comparison.js";
import {printed} from "../printed.js";

export type ExampleName = "lowpass" | "bandpass";

function printedExample(name: ExampleName): (typeof printed.lozovsky)[number] {
  return printed.lozovsky.find(({band}) => band === name)!;
}

/** The specification of one of Lozovsky's two printed designs. */
export function exampleOptions(name: ExampleName): LozovskyOptions {
  const {family, order, dip, centre, bandwidth, level, samplePeriod} = printedExample(name);
  return {family, order, dip, centre, bandwidth, level, sampleRate: 1 / samplePeriod};
}

/** Computed and printed coefficients. The computed numerator is given Lozovsky's scale. */
export function compareExample(
  name: ExampleName,
  changes: Partial<LozovskyOptions> = {},
  convention: Convention = "lozovsky"
): Compared[] {
  const given = printedExample(name);
  const filter = scaleGain(lozovskyDesign({...exampleOptions(name), ...changes}), given.numeratorScale);
  return compareCoefficients(toTransferFunction(filter), given, convention);
}

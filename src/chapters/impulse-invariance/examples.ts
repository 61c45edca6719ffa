import {lozovskyDesign, toTransferFunction} from "../../dsp/index.js";
import type {LozovskyOptions} from "../../dsp/index.js";
import {subscript} from "../../figures/format.js";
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

export interface Comparison {
  name: string;
  computed: number;
  printed: number;
}

/** Computed and printed coefficients in Lozovsky's signs. The computed numerator is given his scale. */
export function compareExample(name: ExampleName, changes: Partial<LozovskyOptions> = {}): Comparison[] {
  const given = printedExample(name);
  const {numerator, denominator} = toTransferFunction(lozovskyDesign({...exampleOptions(name), ...changes}));
  return [
    ...given.numerator.map((a, k) => ({
      name: `a${subscript(k)}`,
      computed: numerator[k] * given.numeratorScale,
      printed: a
    })),
    ...given.denominator.map((b, k) => ({name: `b${subscript(k)}`, computed: denominator[k], printed: b})).slice(1)
  ];
}

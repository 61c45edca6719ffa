import {cascade, fromTransferFunction, scaleGain} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import {FormatError} from "../format-error.js";
import type {Printed} from "./printed-lists.js";

/** Moves a printed number by a share of its doubt, which may depend on its place in the list. */
export type Nudge = (index: number) => number;

export interface Candidate {
  description: string;
  /** Offered only if the readings before it are unstable. */
  fallback?: boolean;
  build(nudge: Nudge, sampleRate: number): DigitalFilter;
}

/** One recursion. `back` starts with a0 unless `sign` says how the feedback enters. */
export interface Stage {
  forward: Printed[];
  back: Printed[];
}

type Sign = "added" | "subtracted";

export const highestOrder = 100;

export function recursion(description: string, stages: Stage[], gains: Printed[], sign?: Sign): Candidate {
  const complex = stages.flatMap(({forward, back}) => [...forward, ...back]).some(({im}) => im !== 0);
  if (complex) throw new FormatError("The coefficients are complex. If they are roots, name them z, p and k.");
  const order = Math.max(...stages.flatMap(({forward, back}) => [forward.length, back.length])) - 1;
  if (order > highestOrder) throw new FormatError(`A polynomial has the order ${order}; the limit is ${highestOrder}.`);
  return {
    description,
    build(nudge, sampleRate) {
      const values = (list: Printed[]): number[] => list.map(({re, doubt}, i) => re + nudge(i) * doubt);
      const filters = stages.map(({forward, back}) => {
        const denominator = sign ? [1, ...values(back).map((v) => (sign === "added" ? -v : v))] : values(back);
        return fromTransferFunction({numerator: values(forward), denominator, sampleRate});
      });
      return scaleGain(
        cascade(...filters),
        values(gains).reduce((product, gain) => product * gain, 1)
      );
    }
  };
}

export function eitherSign(
  layout: string,
  stages: Stage[],
  gains: Printed[],
  adds: string,
  subtracts: string
): Candidate[] {
  return [
    recursion(`${layout}, with the feedback added (${adds})`, stages, gains, "added"),
    recursion(`${layout}, with the feedback subtracted (${subtracts})`, stages, gains, "subtracted")
  ];
}

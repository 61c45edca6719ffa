import {complex, fromRecursion, largestPoleRadius, quantize, smithChebyshev} from "../../dsp/index.js";
import {toRecursion} from "../../dsp/index.js";
import type {Complex, DigitalFilter} from "../../dsp/index.js";
import {subscript} from "../../figures/format.js";
import {printed} from "../printed.js";

export const sixPole = smithChebyshev({band: "lowpass", cutoff: 0.01, ripplePercent: 0.5, poles: 6});

/** The product of the distances from the first pole to all the others. */
export function crowding([first, ...others]: readonly Complex[]): number {
  return others.reduce((product, pole) => product * complex.distance(first, pole), 1);
}

/** The feedback coefficients in Smith's signs, before and after rounding to single precision. */
export function roundedFeedback(filter: DigitalFilter): {name: string; exact: number; single: number}[] {
  const {feedback} = toRecursion(filter);
  const single = quantize(feedback, {precision: "single"});
  return feedback.map((exact, k) => ({name: `b${subscript(k + 1)}`, exact, single: single[k]}));
}

export interface MarkedDesign {
  name: string;
  /** The largest pole radius: of the design, and of its coefficients as printed. */
  designed: number;
  asPrinted: number;
}

/** The entries of Smith's tables that he marks as unstable. */
export function markedDesigns(): MarkedDesign[] {
  return printed.smithTables
    .filter(({markedUnstable}) => markedUnstable)
    .map(({band, cutoff, poles, ripplePercent, feedforward, feedback}) => ({
      name: `${band === "lowpass" ? "Low" : "High"}-pass ${cutoff}, ${poles} poles`,
      designed: largestPoleRadius(smithChebyshev({band, cutoff, poles, ripplePercent})),
      asPrinted: largestPoleRadius(fromRecursion({feedforward, feedback}))
    }));
}

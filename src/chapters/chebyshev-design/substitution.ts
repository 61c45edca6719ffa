import {complex, smithChebyshev, smithChebyshevStages} from "../../dsp/index.js";
import type {SmithOptions} from "../../dsp/index.js";
import {magnitudeChart} from "../../figures/frequency-charts.js";
import {curve, dots, line, ruleX} from "../../figures/index.js";
import type {Chart} from "../../figures/index.js";
import {unitCutoff} from "./stages.js";

type Band = SmithOptions["band"];

/** The frequency at which the old filter did what the new one does at `frequency`. */
export function oldFrequency(band: Band, K: number, frequency: number): number {
  const delay = complex.polar(band === "lowpass" ? 1 : -1, -2 * Math.PI * frequency);
  const allpass = complex.divide(
    complex.subtract(delay, complex.of(K)),
    complex.subtract(complex.of(1), complex.scale(delay, K))
  );
  return Math.abs(complex.arg(allpass)) / (2 * Math.PI);
}

const specimen = {ripplePercent: 10, poles: 4};
const before = smithChebyshev({...specimen, band: "lowpass", cutoff: unitCutoff});

/** A four-pole low-pass at 1 rad/sample, moved to another cutoff: the map of frequencies, and the gains. */
export function substitution(band: Band, cutoff: number): {K: number; map: Chart; gains: Chart} {
  const {stages, filter} = smithChebyshevStages({...specimen, band, cutoff});
  const {K} = stages[0];
  const map: Chart = {
    description: `Old frequency against new. The new cutoff, ${cutoff}, maps to the old one, ${unitCutoff.toFixed(3)}.`,
    x: {label: "New frequency (cycles per sample)", domain: [0, 0.5]},
    y: {label: "Old frequency", domain: [0, 0.5]},
    marks: [
      line([0, cutoff, cutoff], [unitCutoff, unitCutoff, 0], {
        colour: "muted",
        dash: true,
        width: 1,
        label: "the cutoff"
      }),
      curve((frequency) => oldFrequency(band, K, frequency), {colour: "ink"}),
      dots([cutoff], [unitCutoff], {colour: "ink", radius: 4})
    ]
  };
  const gains = magnitudeChart(
    [
      {filter, label: "new"},
      {filter: before, label: "old", dash: true, width: 1.3}
    ],
    {y: [0, 1.25], behind: [ruleX(cutoff)]}
  );
  return {K, map, gains};
}

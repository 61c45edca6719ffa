import {max} from "d3";
import {complex, digitalFilter, evaluate, frequencyResponse, linspace, transformDigital} from "../../dsp/index.js";
import type {Band, BandOptions, DigitalBandOptions, DigitalFilter} from "../../dsp/index.js";
import {curve, region, ruleX} from "../../figures/index.js";
import type {Chart, Mark} from "../../figures/index.js";
import {bandNames, byName} from "../../figures/names.js";

export const bands = byName(bandNames);

interface TwoSliders {
  band: Band;
  edge: number;
  other: number;
}

/** A band from two edges in either order. Equal edges are set `gap` apart; a band with one edge ignores the other. */
export function bandOf({band, edge, other}: TwoSliders, gap: number): BandOptions {
  if (!band.startsWith("band")) return {band, cutoff: edge};
  const low = Math.min(edge, other);
  return {band, cutoff: [low, Math.max(edge, other, low + gap)]};
}

export function edgeRules({cutoff}: BandOptions): Mark[] {
  return [cutoff].flat().map((edge) => ruleX(edge));
}

/** The largest distance between two complex responses. */
export function largestDifference(a: DigitalFilter, b: DigitalFilter): number {
  const points = Array.from(linspace(0, Math.PI, 201), (angle) => complex.polar(1, angle));
  return max(points, (z) => complex.distance(evaluate(a, z), evaluate(b, z)))!;
}

/** What takes the place of z⁻¹: the transformation applied to a single delay. */
export function allpassFor(options: DigitalBandOptions): DigitalFilter {
  return transformDigital(digitalFilter({zeros: [], poles: [complex.of(0)]}), options);
}

/** The frequency of the old low-pass whose gain the new filter has at this one. */
export function borrowedFrequency(allpass: DigitalFilter, frequency: number): number {
  return Math.abs(frequencyResponse(allpass, [frequency]).phase[0]) / (2 * Math.PI);
}

export function borrowingChart(options: DigitalBandOptions): Chart {
  const allpass = allpassFor(options);
  return {
    description: "For each frequency of the new filter, the frequency of the old low-pass whose gain it takes.",
    title: "Where each gain comes from",
    x: {label: "New frequency (cycles per sample)", domain: [0, 0.5]},
    y: {label: "Old frequency (cycles per sample)", domain: [0, 0.5]},
    marks: [
      region({y: [0, options.from]}, {colour: "second", label: "old passband"}),
      ...edgeRules(options),
      curve((frequency) => borrowedFrequency(allpass, frequency), {colour: "ink"})
    ]
  };
}

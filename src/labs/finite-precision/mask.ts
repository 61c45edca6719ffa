import {design} from "../../dsp/index.js";
import type {DigitalFilter, Mask} from "../../dsp/index.js";
import {region} from "../../figures/chart/annotations.js";
import type {Chart} from "../../figures/chart/chart.js";
import type {Filters} from "../../figures/frequency-charts.js";
import {magnitudeChart} from "../../figures/frequency-charts.js";

export interface Variant {
  /** The passband's edge, in hertz. The stopband starts at 1.5 times this. */
  readonly pass: number;
  readonly attenuationDb: number;
}

export const sampleRate = 16_000;

/** How far above 0 dB the passband may rise. A design peaks at 0 dB, and rounding moves that either way. */
export const headroomDb = 0.25;

export const highestOrder = 12;

export function maskOf({pass, attenuationDb}: Variant): Mask & {pass: number; stop: number} {
  return {pass, stop: 1.5 * pass, rippleDb: 1, attenuationDb};
}

/** The design that the lab starts from: a Chebyshev I that uses up all the ripple allowed. */
export function textbookFilter({pass}: Variant, order: number): DigitalFilter {
  return design({family: "chebyshev1", band: "lowpass", order, cutoff: pass, rippleDb: 1, sampleRate});
}

/** The whole mask and a close view of its passband, with what it forbids shaded. */
export function maskCharts(variant: Variant, filters: Filters<DigitalFilter>): Chart[] {
  const {pass, stop, rippleDb, attenuationDb} = maskOf(variant);
  const behind = [
    region({x: [0, pass], y: [-100, -rippleDb]}, {colour: "bad"}),
    region({x: [0, pass], y: [headroomDb, 20]}, {colour: "bad"}),
    region({x: [stop, 4 * pass], y: [-attenuationDb, 20]}, {colour: "bad"})
  ];
  return [
    magnitudeChart(filters, {
      title: "Against the mask",
      db: true,
      x: [0, 4 * pass],
      y: [-80, 10],
      behind,
      cursor: false
    }),
    magnitudeChart(filters, {title: "The passband", db: true, x: [0, 1.2 * pass], y: [-2, 1], behind, cursor: false})
  ];
}

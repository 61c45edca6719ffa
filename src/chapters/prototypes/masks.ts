import {cascade, design, minimumOrder, toDecibels} from "../../dsp/index.js";
import type {Cutoff, DigitalFilter} from "../../dsp/index.js";
import {region} from "../../figures/index.js";
import type {Mark, Range} from "../../figures/index.js";

export interface Tolerances {
  /** How far the passband may fall below 1. */
  delta1: number;
  /** How far the stopband may rise above 0. */
  delta2: number;
}

export interface Bands {
  pass: Range[];
  stop: Range[];
}

/** The middle of each transition band, and whether the band below the first is passed. */
const layouts = {
  lowpass: {passesDc: true, transitions: [0.2]},
  highpass: {passesDc: false, transitions: [0.2]},
  bandpass: {passesDc: false, transitions: [0.15, 0.3]},
  bandstop: {passesDc: true, transitions: [0.15, 0.3]},
  multiband: {passesDc: true, transitions: [0.1, 0.22, 0.36]}
};

export type MaskKind = keyof typeof layouts;

export function lossesOf({delta1, delta2}: Tolerances): {rippleDb: number; attenuationDb: number} {
  return {rippleDb: toDecibels(1 / (1 - delta1)), attenuationDb: toDecibels(1 / delta2)};
}

export function bandsOf(kind: MaskKind, width: number): Bands {
  const {passesDc, transitions} = layouts[kind];
  const edges = [0, ...transitions.flatMap((middle) => [middle - width / 2, middle + width / 2]), 0.5];
  const all = Array.from({length: edges.length / 2}, (_, i): Range => [edges[2 * i], edges[2 * i + 1]]);
  const [even, odd] = [0, 1].map((parity) => all.filter((_, i) => i % 2 === parity));
  return passesDc ? {pass: even, stop: odd} : {pass: odd, stop: even};
}

/** An elliptic filter inside the mask. For several passbands it is one filter per stopband, which share the ripple. */
export function filterWithin({pass, stop}: Bands, tolerances: Tolerances): DigitalFilter {
  const {rippleDb, attenuationDb} = lossesOf(tolerances);
  const elliptic = (pass: Cutoff, stop: Cutoff, share = 1): DigitalFilter =>
    design(minimumOrder({family: "elliptic", pass, stop, rippleDb: rippleDb * share, attenuationDb}));
  if (pass.length === 1 && stop.length === 2) return elliptic(pass[0], [stop[0][1], stop[1][0]]);
  const parts = stop.map(([low, high]) => {
    const below = pass.findLast(([, end]) => end < low)?.[1];
    const above = pass.find(([start]) => start > high)?.[0];
    const share = 1 / stop.length;
    if (below === undefined) return elliptic(above!, high, share);
    return above === undefined ? elliptic(below, low, share) : elliptic([below, above], [low, high], share);
  });
  return cascade(...parts);
}

/** Shades where the gain may not go, on a plot of ratios or of decibels. */
export function forbidden({pass, stop}: Bands, {delta1, delta2}: Tolerances, {db = false} = {}): Mark[] {
  const shade = (x: Range, low: number, high: number): Mark =>
    region({x, y: db ? [toDecibels(low), toDecibels(high)] : [low, high]}, {colour: "bad", opacity: 0.16});
  const [floor, ceiling] = [1e-9, 10];
  return [
    ...pass.flatMap((band) => [shade(band, floor, 1 - delta1), shade(band, 1, ceiling)]),
    ...stop.map((band) => shade(band, delta2, ceiling))
  ];
}

import {extent, nice} from "d3";
import {complex, frequencyResponse, gainRange, largestPoleRadius, linspace, toDecibels} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import type {Range} from "../../figures/chart/chart.js";
import {usesMask} from "../design/realize.js";
import type {State} from "../store.js";

function peakDb(filter: DigitalFilter): number {
  // A pole on the circle has no peak to fit, so the rest of the curve sets the scale.
  const unbounded = filter.poles.some((pole) => Math.abs(complex.abs(pole) - 1) < 1e-12);
  const coarse = linspace(filter.sampleRate / 199, filter.sampleRate / 2.01, 64);
  const peak = toDecibels(
    unbounded ? Math.max(...frequencyResponse(filter, coarse).magnitude) : gainRange(filter).most.gain
  );
  return Number.isFinite(peak) ? peak : 0;
}

/** The mask's passband with a little of each transition, where it is in one piece. */
export function passbandSpan(state: State): Range {
  const {mask, sampleRate, axis} = state.design;
  const whole = frequencyDomain(state);
  if (!usesMask(state.design) || mask.band === "bandstop" || axis !== "linear" || state.problem) return whole;
  const bounds = {
    lowpass: [0, mask.edges[0]],
    highpass: [mask.edges[1], sampleRate / 2],
    bandpass: mask.edges.slice(1, 3)
  };
  const [from, to] = bounds[mask.band];
  const room = (to - from) / 8;
  return room > 0 && to <= whole[1] ? [Math.max(0, from - room), Math.min(whole[1], to + room)] : whole;
}

/** Round the mask's ripple, or else the top few decibels. */
export function passbandDomain({design, filter}: State): Range {
  const peak = peakDb(filter);
  if (!usesMask(design)) return [peak - 5, peak + 1];
  const ripple = Math.max(1e-6, design.mask.rippleDb);
  return [-2.5 * ripple, Math.max(0, Math.min(peak, 3 * ripple)) + 0.75 * ripple];
}

/** From 20 dB or more below `depth` up to the filter's peak, in steps of 20 dB. */
export function gainDomain(filter: DigitalFilter, depth: number): Range {
  const peak = peakDb(filter);
  const top = peak > -30 && peak < 10 ? 0 : 20 * Math.ceil(peak / 20);
  return [Math.min(top, 0) - 20 * Math.ceil(depth / 20 + 1), Math.max(top, 0) + 10];
}

/** How far down the design asks the gain to go. */
export function depthOf({design}: State): number {
  const {recipe, mask} = design;
  return Math.min(
    320,
    Math.max(60, usesMask(design) ? mask.attenuationDb : 0, recipe.by === "order" ? recipe.attenuationDb : 0)
  );
}

/** The frequencies at which something happens: edges, cutoffs, or else the angles of the poles. */
function landmarks({design, filter}: State): number[] {
  const {recipe, mask, sampleRate} = design;
  const given = [...(usesMask(design) ? mask.edges : []), ...("cutoff" in recipe ? recipe.cutoff : [])];
  const angles = filter.poles.map((pole) => (complex.arg(pole) * sampleRate) / (2 * Math.PI));
  const inside = (given.length > 0 ? given : angles).filter((f) => f > sampleRate * 1e-9 && f < sampleRate / 2);
  return inside.length > 0 ? inside : [sampleRate / 4];
}

export function frequencyDomain(state: State): Range {
  const {axis, sampleRate} = state.design;
  if (axis === "linear") return [0, sampleRate / 2];
  const [low, high] = extent(landmarks(state)) as [number, number];
  if (axis === "log") return [10 ** Math.floor(Math.log10(Math.min(low / 3, sampleRate / 200))), sampleRate / 2];
  const room = Math.max(high - low, high === low ? low / 2 : 0);
  const [from, to] = nice(low - room, high + room, 8);
  return [Math.max(0, from), Math.min(sampleRate / 2, to)];
}

/** Enough samples to see the slowest pole die away. */
export function responseLength(filter: DigitalFilter): number {
  const radius = largestPoleRadius(filter);
  const wanted = radius < 1 ? filter.poles.length + 3 / (1 - radius) : 60;
  return nice(0, Math.min(20_000, Math.max(30, wanted)), 4)[1];
}

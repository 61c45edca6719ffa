import type {Band, DigitalFilter} from "../../dsp/index.js";
import {edgesOf} from "./design.js";
import type {Design, Recipe} from "./design.js";
import {hertz, tidy} from "./names.js";
import {attempt, isPassEdge, leastOrder} from "./realize.js";

export function withRecipe(design: Design, changes: Partial<Recipe>): Design {
  return {...design, recipe: {...design.recipe, ...changes} as Recipe};
}

export function withMask(design: Design, changes: Partial<Design["mask"]>): Design {
  return {...design, mask: {...design.mask, ...changes}};
}

export function withFilter(design: Design, {zeros, poles, gain, sampleRate}: DigitalFilter, normalize = false): Design {
  return {...design, sampleRate, recipe: {by: "roots", zeros: [...zeros], poles: [...poles], gain, normalize}};
}

/** Changes the way of designing, and keeps as much of the present filter as the new way can express. */
export function designBy(by: Recipe["by"], design: Design, filter: DigitalFilter): Design {
  if (by === "roots")
    return withFilter({...design, checkMask: design.recipe.by === "mask" || design.checkMask}, filter, true);
  const start = asOrderRecipe(design);
  const {family, band, cutoff, order} = start;
  if (by === "mask") return {...design, recipe: {by, family: family === "bessel" ? "butterworth" : family}};
  const checkMask = design.recipe.by === "mask" || design.checkMask;
  if (by === "order") return {...design, checkMask, recipe: start};
  const poles = Math.min(20, order + (order % 2));
  const smith = {
    band: band === "highpass" ? band : "lowpass",
    cutoff: cutoff.slice(-1),
    ripplePercent: 0.5,
    poles
  } as const;
  return {...design, checkMask, recipe: {by, ...smith}};
}

function asOrderRecipe(design: Design): Recipe<"order"> {
  const {recipe, mask} = design;
  if (recipe.by === "order") return recipe;
  const {band, rippleDb, attenuationDb} = mask;
  const family = recipe.by === "mask" ? recipe.family : "chebyshev1";
  const base = {by: "order", family, band, rippleDb, attenuationDb, method: "bilinear"} as const;
  if (recipe.by === "smith") return {...base, band: recipe.band, order: recipe.poles, cutoff: recipe.cutoff};
  const least = attempt(() => leastOrder(design, family)).value;
  const cutoff = least
    ? [least.cutoff].flat().map((edge) => tidy(edge, 8))
    : mask.edges.filter((_, i) => isPassEdge(mask, i));
  return {...base, order: least?.order ?? 4, cutoff};
}

/** Going from one transition to two adds the second an octave lower; going back drops the lower. */
export function edgesFor(band: Band, edges: number[], perTransition: number): number[] {
  const upper = edges.slice(-perTransition);
  if (edgesOf(band) === 1) return upper;
  if (edges.length > perTransition) return edges;
  return [...upper.map((edge) => tidy((edge * upper[0]) / upper[perTransition - 1] / 2, 3)), ...upper];
}

/** Keeps an edge between its neighbours, with no more digits than a hand can mean at this zoom. */
export function moveEdge(edges: number[], index: number, to: number, grain: number, sampleRate: number): number[] {
  const step = 10 ** Math.floor(Math.log10(grain));
  const [low, high] = [(edges[index - 1] ?? 0) + step, (edges[index + 1] ?? sampleRate / 2) - step];
  const moved = tidy(Math.max(low, Math.min(high, Math.round(to / step) * step)), 12);
  return low <= high ? edges.with(index, moved) : edges;
}

/** Moves a design to another sample rate. Its frequencies stay where they are if they all can, and otherwise scale. */
export function retune(design: Design, sampleRate: number): {design: Design; remark: string} {
  const ratio = sampleRate / design.sampleRate;
  const fit = (edges: number[]): number[] =>
    edges.every((edge) => edge < sampleRate / 2) ? edges : edges.map((edge) => tidy(edge * ratio));
  const {recipe, mask} = design;
  const before = "cutoff" in recipe ? recipe.cutoff : mask.edges;
  const moved = withMask({...design, sampleRate}, {edges: fit(mask.edges)});
  const effect =
    recipe.by === "roots"
      ? "Its roots stay in place, so its frequencies scale with the rate."
      : fit(before) === before
        ? "Its frequencies are unchanged."
        : "Its frequencies did not fit, and were scaled with the rate.";
  return {
    design: "cutoff" in recipe ? withRecipe(moved, {cutoff: fit(recipe.cutoff)}) : moved,
    remark: `The design is now for ${hertz(sampleRate)}. ${effect}`
  };
}

/** A band-stop whose zeros fall on `frequency`, and which is `width` wide at −3 dB. */
export function notchOut(design: Design, frequency: number, width: number): Design {
  const {sampleRate, mask} = design;
  const half = Math.min(width, frequency, sampleRate / 2 - frequency) / 2;
  // The zeros lie where the product of the prewarped edges is their square.
  const angle = Math.PI / sampleRate;
  const high = Math.atan(Math.tan(angle * frequency) ** 2 / Math.tan(angle * (frequency - half))) / angle;
  const {rippleDb, attenuationDb} = mask;
  const cutoff = [frequency - half, high].map((edge) => tidy(edge, 5));
  const recipe = {by: "order", family: "butterworth", band: "bandstop", order: 2, method: "bilinear"} as const;
  return {...design, checkMask: false, recipe: {...recipe, cutoff, rippleDb, attenuationDb}};
}

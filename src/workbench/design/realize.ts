import {
  design as designFilter,
  digitalFilter,
  gainRange,
  minimumOrder,
  scaleGain,
  smithChebyshev
} from "../../dsp/index.js";
import type {Cutoff, DesignOptions, DigitalFilter, Family, Mask} from "../../dsp/index.js";
import {plural} from "../../figures/format.js";
import {bandNames, familyNames} from "../../figures/names.js";
import type {Design, Recipe} from "./design.js";
import {hertz} from "./names.js";

export interface Realized {
  filter: DigitalFilter;
  /** Such as "Elliptic low-pass of order 5". */
  title: string;
}

/** The filter that a design stands for. Throws a RangeError whose message is fit to show if there is none. */
export function realize(design: Design): Realized {
  const {recipe, sampleRate} = design;
  if (recipe.by === "roots") {
    const title = `${plural(recipe.poles.length, "pole")} and ${plural(recipe.zeros.length, "zero")}`;
    return {filter: placedFilter(recipe, sampleRate), title};
  }
  if (recipe.by === "mask") return classical(leastOrder(design, recipe.family));
  checkEdges(recipe.cutoff, sampleRate, "cutoff");
  if (recipe.by === "order") {
    const {family, band, order, method} = recipe;
    const losses = {
      rippleDb: hasRipple(family) ? recipe.rippleDb : undefined,
      attenuationDb: hasFloor(family) ? recipe.attenuationDb : undefined
    };
    return classical({family, band, order, method, ...losses, cutoff: asCutoff(recipe.cutoff), sampleRate});
  }
  const {band, cutoff, ripplePercent, poles} = recipe;
  return {
    filter: smithChebyshev({band, cutoff: cutoff[0], ripplePercent, poles, sampleRate}),
    title: `Chebyshev ${bandNames[band].toLowerCase()} with ${poles} poles, after Smith`
  };
}

export function hasRipple(family: Family): boolean {
  return family === "chebyshev1" || family === "elliptic";
}

export function hasFloor(family: Family): boolean {
  return family === "chebyshev2" || family === "elliptic";
}

export function usesMask({recipe, checkMask}: Design): boolean {
  return recipe.by === "mask" || checkMask;
}

export function leastOrder(design: Design, family: Recipe<"mask">["family"]): DesignOptions {
  return minimumOrder({family, ...maskOf(design), sampleRate: design.sampleRate});
}

export function isPassEdge({band}: Design["mask"], index: number): boolean {
  const outer = index === 0 || index === 3;
  return outer === (band === "lowpass" || band === "bandstop");
}

export function maskOf({mask, sampleRate}: Design): Mask {
  const {edges, rippleDb, attenuationDb} = mask;
  checkEdges(edges, sampleRate, "edge");
  if (rippleDb >= attenuationDb) throw new RangeError("The mask's ripple must be less than its attenuation.");
  const pick = (pass: boolean): Cutoff => asCutoff(edges.filter((_, i) => isPassEdge(mask, i) === pass));
  return {pass: pick(true), stop: pick(false), rippleDb, attenuationDb};
}

function classical(options: DesignOptions): Realized {
  const {family, band, order} = options;
  const title = `${familyNames[family]} ${bandNames[band].toLowerCase()} of order ${order}`;
  return {filter: designFilter(options), title};
}

function placedFilter({zeros, poles, gain, normalize}: Recipe<"roots">, sampleRate: number): DigitalFilter {
  // Poles at the origin keep the filter causal, and leave its gain alone.
  const padding = zeros.slice(poles.length).map(() => ({re: 0, im: 0}));
  const filter = digitalFilter({zeros, poles: [...poles, ...padding], gain, sampleRate});
  const peak = normalize ? gainRange(filter).most.gain : 1;
  return peak > 0 && peak < Infinity ? scaleGain(filter, 1 / peak) : filter;
}

function asCutoff(edges: number[]): Cutoff {
  return edges.length === 1 ? edges[0] : [edges[0], edges[1]];
}

function checkEdges(edges: number[], sampleRate: number, noun: string): void {
  edges.forEach((edge, i) => {
    if (edge >= sampleRate / 2) {
      throw new RangeError(
        `The ${noun} at ${hertz(edge)} must lie below half the sample rate, ${hertz(sampleRate / 2)}.`
      );
    }
    if (edge <= edges[i - 1]) {
      throw new RangeError(`The ${noun}s are crossed: ${hertz(edge)} must lie above ${hertz(edges[i - 1])}.`);
    }
  });
}

/** The value, or the sentence that says why there is none. */
export function attempt<T>(make: () => T): {value: T; problem?: undefined} | {value?: undefined; problem: string} {
  try {
    return {value: make()};
  } catch (error) {
    if (error instanceof RangeError) return {problem: error.message};
    throw error;
  }
}

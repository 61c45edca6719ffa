import * as v from "valibot";
import {BANDS, FAMILIES, MAX_ORDER, STRUCTURES} from "../../dsp/index.js";

export const sampleRates = [1e-6, 1e12] as const;
export const mostRoots = 2 * MAX_ORDER;
/** A Bessel filter has no order that is the least for a mask. */
export const maskFamilies = FAMILIES.filter((family) => family !== "bessel");
const precisions = ["double", "single", "q31", "q15"] as const;

const number = v.pipe(v.number(), v.minValue(-1e300), v.maxValue(1e300));
const positive = v.pipe(v.number(), v.minValue(1e-30), v.maxValue(1e30));
const whole = (least: number, most: number) => v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const part = v.pipe(v.number(), v.minValue(-1e30), v.maxValue(1e30));
const roots = v.pipe(v.array(v.object({re: part, im: part})), v.maxLength(mostRoots));
const band = v.picklist(BANDS);
const losses = {rippleDb: positive, attenuationDb: positive};

export function edgesOf(name: v.InferOutput<typeof band>): 1 | 2 {
  return name === "lowpass" || name === "highpass" ? 1 : 2;
}

const recipe = v.variant("by", [
  v.object({by: v.literal("mask"), family: v.picklist(maskFamilies)}),
  v.object({
    by: v.literal("order"),
    family: v.picklist(FAMILIES),
    band,
    order: whole(1, MAX_ORDER),
    cutoff: v.array(positive),
    ...losses,
    method: v.picklist(["bilinear", "impulse"])
  }),
  v.object({
    by: v.literal("smith"),
    band: v.picklist(["lowpass", "highpass"]),
    cutoff: v.array(positive),
    ripplePercent: number,
    poles: whole(2, 20)
  }),
  // With `normalize`, the gain factor gives only the sign, and the peak gain is made 1.
  v.object({by: v.literal("roots"), zeros: roots, poles: roots, gain: number, normalize: v.boolean()})
]);

/** What the reader has chosen. It need not make a filter: edges may be crossed, say. Frequencies are in hertz. */
export const designSchema = v.pipe(
  v.object({
    sampleRate: v.pipe(v.number(), v.minValue(sampleRates[0]), v.maxValue(sampleRates[1])),
    recipe,
    // The edges run from left to right; the band tells which belong to the passband.
    mask: v.object({band, edges: v.array(positive), ...losses}),
    checkMask: v.boolean(),
    axis: v.picklist(["linear", "log", "zoom"]),
    structure: v.picklist(STRUCTURES),
    precision: v.picklist(precisions),
    run: v.picklist(["exact", "zero-phase", "rounded"])
  }),
  v.check(
    ({mask, recipe}) =>
      mask.edges.length === 2 * edgesOf(mask.band) &&
      (!("cutoff" in recipe) || recipe.cutoff.length === edgesOf(recipe.band)),
    "the number of edges does not fit the band"
  )
);

export type Design = v.InferOutput<typeof designSchema>;
export type Recipe<By = Design["recipe"]["by"]> = Extract<Design["recipe"], {by: By}>;

/** What is saved, shared and undone. */
export interface Workspace {
  design: Design;
  pinned?: Design;
}

export const firstDesign: Design = {
  sampleRate: 8000,
  recipe: {by: "mask", family: "chebyshev1"},
  mask: {band: "lowpass", edges: [700, 1000], rippleDb: 1, attenuationDb: 50},
  checkMask: false,
  axis: "linear",
  structure: "cascade",
  precision: "single",
  run: "exact"
};

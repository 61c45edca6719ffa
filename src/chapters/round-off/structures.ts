import {design, tryPrecision} from "../../dsp/index.js";
import type {DigitalFilter, Precision, Structure} from "../../dsp/index.js";
import {blockChart} from "../../figures/block-diagram.js";
import {significant} from "../../figures/index.js";
import type {Chart} from "../../figures/index.js";
import {byName, structureNames} from "../../figures/names.js";
import {structureChart} from "../../figures/structure-diagram.js";

export const structures = byName(structureNames);

const biquad = design({family: "butterworth", band: "lowpass", order: 2, cutoff: 0.125});

/** The direct forms are drawn for two poles, and the others for four. */
export function flowChart(structure: Structure): Chart {
  const height = 238;
  if (structure === "cascade") return blockChart({cascade: ["first\nbiquad", "second\nbiquad"]}, {height});
  if (structure === "parallel") return blockChart({parallel: ["first branch", "second branch"]}, {height});
  return structureChart(biquad, {form: structure});
}

export function structureErrors(
  filter: DigitalFilter,
  precision: Precision
): {name: string; structure: Structure; error: number}[] {
  return Object.entries(structures).map(([name, structure]) => ({
    name,
    structure,
    error: tryPrecision(filter, {precision, structure}).error
  }));
}

export function formatError(error: number): string {
  return error === Infinity ? "unstable" : `${significant(100 * error, 2)} %`;
}

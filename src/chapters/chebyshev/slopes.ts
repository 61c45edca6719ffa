import type {DigitalFilter} from "../../dsp/index.js";
import {curve, ruleX, seriesColour} from "../../figures/index.js";
import type {Chart} from "../../figures/index.js";
import {gainAt} from "../../dsp/index.js";

/** Low-passes slid along the frequency axis until their cutoffs coincide. */
export function alignedChart(edges: {filter: DigitalFilter; cutoff: number; label: string}[]): Chart {
  return {
    description: `The gain near the cutoff, for ${edges.map(({label}) => label).join(" and ")}.`,
    x: {label: "Distance from the cutoff (cycles per sample)", domain: [-0.05, 0.05]},
    y: {label: "Gain", domain: [0, 1.2]},
    marks: [
      ruleX(0),
      ...edges.map(({filter, cutoff, label}, i) =>
        curve((offset) => gainAt(filter, cutoff + offset), {label, colour: seriesColour(i), dash: i > 0})
      )
    ]
  };
}

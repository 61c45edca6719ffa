import type {StabilityCell} from "../../dsp/index.js";
import {dots, tiles} from "../../figures/index.js";
import type {Chart} from "../../figures/index.js";
import {backgroundJob} from "../../figures/job.js";
import {mapFrequencies} from "./runs.js";
import type {Limits, LimitsRequest, MapRequest} from "./runs.js";

export const limitsInBackground = backgroundJob<LimitsRequest, Limits[]>(
  () => new Worker(import.meta.resolve("/chapters/round-off/limits.worker.js"), {type: "module"}),
  []
);

export const mapInBackground = backgroundJob<MapRequest, StabilityCell[]>(
  () => new Worker(import.meta.resolve("/chapters/round-off/map.worker.js"), {type: "module"}),
  []
);

/** The axis holds the frequency's logarithm, so that all tiles are of one size. */
export function mapChart(cells: StabilityCell[]): Chart {
  const columns = mapFrequencies.map(Math.log10);
  const step = columns[1] - columns[0];
  const size = [0.94 * step, 1.8] as const;
  const where = (test: (cell: StabilityCell) => boolean): [number[], number[]] => {
    const some = cells.filter(test);
    return [some.map(({frequency}) => Math.log10(frequency)), some.map(({order}) => order)];
  };
  const accurate = where(({error}) => error <= 0.01);
  const rough = where(({stable, error}) => stable && error > 0.01);
  const blown = where(({stable}) => !stable);
  return {
    description: `Of ${cells.length} filters, ${accurate[0].length} run within 1 %, ${rough[0].length} hold with more error, and ${blown[0].length} blow up.`,
    height: 360,
    x: {
      label: "Cutoff or centre (cycles per sample)",
      domain: [columns[0] - step / 2, columns.at(-1)! + step / 2],
      ticks: [0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.4].map(Math.log10),
      format: (exponent) => (10 ** exponent).toPrecision(1)
    },
    y: {label: "Poles", domain: [1, 31], ticks: [2, 6, 10, 14, 18, 22, 26, 30]},
    marks: [
      tiles(...accurate, size, {opacity: 0.8, label: "within 1 %"}),
      tiles(...rough, size, {colour: "second", opacity: 0.4, label: "holds"}),
      dots(...blown, {colour: "bad", glyph: "cross", radius: 3, width: 1.2, label: "blows up"})
    ]
  };
}

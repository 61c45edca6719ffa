import {gainAt, toDecibels} from "../dsp/index.js";
import type {Filter} from "../dsp/index.js";
import type {Chart, Range} from "../figures/chart/chart.js";
import {fixed, significant} from "../figures/format.js";
import type {FrequencyOptions} from "../figures/frequency-charts.js";
import {magnitudeChart} from "../figures/frequency-charts.js";

/** A magnitude plot whose cursor reads finely enough to take measurements from. */
export function gainChart(filter: Filter, options: FrequencyOptions & {x: Range; db?: boolean}): Chart {
  const unit = filter.domain === "s" ? "rad/s" : "Hz";
  return {
    ...magnitudeChart(filter, options),
    cursor(position) {
      const x = Number(position.toPrecision(5));
      const y = options.db ? toDecibels(gainAt(filter, x)) : gainAt(filter, x);
      return {x, y, text: `${options.db ? `${fixed(y, 2)} dB` : significant(y)} at ${x} ${unit}`};
    }
  };
}

import {max, mean} from "d3";
import {complex, expandRoots, measureStep, stepResponse} from "../../dsp/index.js";
import type {AnalogFilter, Complex, DigitalFilter} from "../../dsp/index.js";
import {dots, polynomialTex, region, ruleX, sumTex} from "../../figures/index.js";
import type {Chart} from "../../figures/index.js";
import {poleZeroChart} from "../../figures/pole-zero-chart.js";
import {timeChart} from "../../figures/time-charts.js";
import {gainChart} from "../gain-chart.js";
import {decibelsAt} from "./measurements.js";

/** The gain in decibels up to three times `centre`, with a dot there and at twice that. */
export function overviewChart(filter: AnalogFilter | DigitalFilter, centre: number, title?: string): Chart {
  const perHertz = filter.domain === "s" ? 2 * Math.PI : 1;
  const top = filter.domain === "s" ? 3 * centre : Math.min(3 * centre, filter.sampleRate / 2);
  const marked = [centre * perHertz, 2 * centre * perHertz];
  const levels = marked.map((frequency) => decibelsAt(filter, frequency));
  return gainChart(filter, {
    title,
    db: true,
    x: [0, top * perHertz],
    marks: [dots(marked, levels, {colour: "ink", radius: 4})]
  });
}

export function sineChart(input: Float64Array, output: Float64Array, title?: string): Chart {
  const series = [
    {samples: input, label: "input", colour: "input", width: 1, opacity: 0.6},
    {samples: output, label: "output", colour: "response"}
  ] as const;
  return timeChart(series, {title, y: [-1.6, 1.6]});
}

/** The step response, with the band within which it counts as settled. */
export function stepChart(filter: DigitalFilter, title?: string): Chart {
  const {finalValue, peak, overshoot, settlingSamples} = measureStep(filter);
  const allowance = 0.05 * Math.abs(overshoot === undefined ? peak : finalValue);
  const samples = stepResponse(filter, 50 * Math.ceil(settlingSamples / 30) + 1);
  return timeChart([{samples, as: "line"}], {
    title,
    behind: [region({y: [finalValue - allowance, finalValue + allowance]}, {colour: "muted", opacity: 0.25})],
    marks: [ruleX(settlingSamples, {text: "settled"})]
  });
}

export function upperPoles({poles}: DigitalFilter): Complex[] {
  return poles.filter(({im}) => im > 0).sort((a, b) => b.im - a.im);
}

/** The plane close round the upper poles of `around`, with the unit circle in view. */
export function closeUpChart(filter: DigitalFilter, around: DigitalFilter): Chart {
  const poles = upperPoles(around);
  const middle = complex.of(
    mean(poles, ({re}) => re)!,
    mean(poles, ({im}) => im)!
  );
  const reach = 2 * max(poles, (pole) => Math.max(complex.distance(pole, middle), 1 - complex.abs(pole)))!;
  const span = (at: number): [number, number] => [at - reach, at + reach];
  return poleZeroChart(filter, {x: span(middle.re), y: span(middle.im), title: "Close up", legend: false});
}

/** The right side of H(s) = …, for a filter whose zeros are all at the origin. */
export function analogTex({zeros, poles, gain}: AnalogFilter): string {
  const top = sumTex([gain], () => (zeros.length ? `s^${zeros.length}` : ""), 4);
  return String.raw`\frac{${top}}{${polynomialTex(expandRoots(poles), {variable: "s", powers: "positive", decimals: 4})}}`;
}

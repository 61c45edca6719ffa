import {
  analogPrototype,
  bilinear,
  frequencyResponse,
  linspace,
  prewarp,
  transformAnalog,
  warp
} from "../../dsp/index.js";
import type {AnalogFilter, DigitalFilter} from "../../dsp/index.js";
import {arrow, fixed, line, polygon, region, text} from "../../figures/index.js";
import type {Chart} from "../../figures/index.js";
import {analogGain} from "./hertz.js";

const sampleRate = 8000;

export interface Projection {
  wanted: number;
  /** The analog filter's edge and the digital filter's, in hertz. */
  analogEdge: number;
  digitalEdge: number;
  analog: AnalogFilter;
  digital: DigitalFilter;
}

/** A rippling low-pass meant to end at `wanted` hertz, sent through the bilinear transform at 8 kHz. */
export function project(wanted: number, prewarped: boolean): Projection {
  const cutoff = prewarped ? prewarp(wanted, sampleRate) : 2 * Math.PI * wanted;
  const prototype = analogPrototype({family: "chebyshev1", order: 5, rippleDb: 2});
  const analog = transformAnalog(prototype, {band: "lowpass", cutoff});
  return {
    wanted,
    analogEdge: cutoff / (2 * Math.PI),
    digitalEdge: warp(cutoff, sampleRate),
    analog,
    digital: bilinear(analog, sampleRate)
  };
}

/** The warping curve, with the analog gain standing on its vertical axis and the digital gain under its horizontal. */
export function projectionChart({wanted, analogEdge, digitalEdge, analog, digital}: Projection): Chart {
  const [top, left, bottom] = [10000, -1200, -3600];
  const across = linspace(0, 3990, 400);
  const up = linspace(0, top, 400);
  const analogSide = up.map((hertz) => left * (1 - 0.85 * analogGain(analog, hertz)));
  const digitalSide = frequencyResponse(digital, across).magnitude.map((gain) => bottom * (1 - 0.75 * gain));
  const ticks = (end: number, step: number): number[] => Array.from(linspace(0, end, end / step + 1));
  return {
    description: `The warping curve carries an analog edge at ${fixed(analogEdge, 0)} Hz to a digital edge at ${fixed(digitalEdge, 0)} Hz.`,
    height: 430,
    x: {label: "Digital frequency (Hz)", domain: [left, 4000], ticks: ticks(4000, 1000)},
    y: {label: "Analog frequency (Hz)", domain: [bottom, top], ticks: ticks(top, 2000)},
    marks: [
      region({x: [left, 0], y: [0, top]}, {colour: "muted", opacity: 0.07}),
      region({x: [0, 4000], y: [bottom, 0]}, {colour: "muted", opacity: 0.07}),
      polygon([left, ...analogSide, left], [0, ...up, top], {colour: "second"}),
      line(analogSide, up, {colour: "second", label: "analog gain"}),
      polygon([0, ...across, 4000], [bottom, ...digitalSide, bottom]),
      line(across, digitalSide, {label: "digital gain"}),
      line([0, 4000], [0, 4000], {colour: "muted", width: 1, dash: true}),
      text([4000, 4000], "no warping", {anchor: "end", dx: -4, dy: -10, colour: "muted"}),
      line(
        across,
        across.map((hertz) => prewarp(hertz, sampleRate) / (2 * Math.PI)),
        {colour: "ink", label: "warping"}
      ),
      line([wanted, wanted], [bottom, 0], {colour: "third", dash: true, width: 1.5}),
      text([wanted, bottom], "wanted", {anchor: "end", dx: -5, dy: -16, colour: "third"}),
      arrow(
        [
          [left * 0.33, analogEdge],
          [digitalEdge, analogEdge],
          [digitalEdge, bottom * 0.38]
        ],
        {colour: "ink", width: 1}
      )
    ]
  };
}

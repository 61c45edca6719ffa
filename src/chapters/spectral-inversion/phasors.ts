import {complex, frequencyResponse, linspace} from "../../dsp/index.js";
import type {Complex, DigitalFilter} from "../../dsp/index.js";
import {arrow, circle, curve, line, ruleX, ruleY} from "../../figures/index.js";
import type {Chart, Colour, Mark} from "../../figures/index.js";

const origin = complex.of(0);
const one = complex.of(1);

export function degrees(z: Complex): number {
  return (complex.arg(z) * 180) / Math.PI;
}

/** An arrow too short to have a direction keeps only its place in the legend. */
function phasor(from: Complex, to: Complex, colour: Colour, label: string): Mark {
  const style = {colour, label, width: 2.2};
  if (complex.distance(from, to) < 0.02) return line([], [], style);
  return arrow(
    [from, to].map(({re, im}) => [re, im]),
    style
  );
}

/** The input, the filter's output, and the difference from the tip of one to the tip of the other. */
export function phasorChart(H: Complex, extras: Partial<Pick<Chart, "marks" | "handles">> = {}): Chart {
  return {
    description: "The input as an arrow to 1, the filter's output as an arrow to H, and a third arrow from H to 1.",
    x: {label: "Real part", domain: [-1.3, 1.3]},
    y: {label: "Imaginary part", domain: [-1.3, 1.3]},
    equalScales: true,
    height: 320,
    marks: [
      circle([0, 0], 1, {dash: true, opacity: 0.5}),
      ruleX(0, {dash: false, opacity: 0.3}),
      ruleY(0, {dash: false, opacity: 0.3}),
      ...(extras.marks ?? []),
      phasor(origin, one, "input", "1"),
      phasor(origin, H, "second", "H"),
      phasor(H, one, "response", "1 − H")
    ],
    handles: extras.handles
  };
}

/** The path that H takes as the frequency runs from 0 to 0.5. */
export function pathOf(filter: DigitalFilter): Mark {
  const {magnitude, phase} = frequencyResponse(filter, linspace(0, 0.5, 1001));
  const part = (along: (angle: number) => number): Float64Array => magnitude.map((gain, i) => gain * along(phase[i]));
  return line(part(Math.cos), part(Math.sin), {colour: "second", width: 1.2, opacity: 0.7});
}

/** The three waves that the arrows of phasorChart stand for. */
export function wavesChart(H: Complex): Chart {
  const wave = (z: Complex) => (cycles: number) => complex.multiply(z, complex.polar(1, 2 * Math.PI * cycles)).re;
  return {
    description: "Two cycles of the input, of the filter's output, and of their difference.",
    x: {label: "Time (cycles)", domain: [0, 2]},
    y: {label: "Amplitude", domain: [-2.3, 2.3]},
    height: 320,
    marks: [
      curve(wave(one), {colour: "input", label: "input"}),
      curve(wave(H), {colour: "second", dash: true, label: "filtered"}),
      curve(wave(complex.subtract(one, H)), {width: 2.6, label: "difference"})
    ]
  };
}

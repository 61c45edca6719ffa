// Steps 1 to 3: from the requirement to the analog filter.
import {analogPrototype, complex, gainAt, prewarp, toDecibels} from "../../dsp/index.js";
import {subscript} from "../../figures/format.js";
import type {Task} from "../../grading/index.js";
import {choice, numbers, roots} from "../../grading/index.js";
import {slips} from "../slips.js";
import {designSlips} from "./design-slips.js";
import {impliedAnalog, ownAnalog} from "./own-work.js";
import {analogFigure, prototypeFigure} from "./frequency-figures.js";
import type {Specification} from "./specification.js";
import {analogCoefficients, analogOf, prewarpedEdges, rippleDb, sampleRate} from "./specification.js";

export function edgesTask({id, title, F0, edges}: Specification): Task {
  return numbers({
    id: id("edges"),
    title: title("edges"),
    prompt: `The band is 0.1·F0 wide and centred on F0 = ${F0} Hz. Enter its edges.`,
    labels: ["F₁, Hz", "F₂, Hz"],
    key: edges,
    tolerance: {relative: 1e-6},
    mistakes: [
      {reason: "This band is twice too wide: 0.1·F0 is the whole width.", values: [0.9 * F0, 1.1 * F0]},
      {reason: "This is in rad/s, where hertz are asked for.", values: edges.map((edge) => 2 * Math.PI * edge)},
      {reason: "The lower edge comes first.", values: edges.toReversed()}
    ],
    hint: "Half of the width lies on each side of F0."
  });
}

export function prewarpTask(spec: Specification): Task {
  const each = (formula: (edge: number) => number): number[] => spec.edges.map(formula);
  const angle = (edge: number): number => (Math.PI * edge) / sampleRate;
  return numbers({
    id: spec.id("prewarp"),
    title: spec.title("prewarping"),
    prompt: `Prewarp ${spec.band === "bandpass" ? "both edges" : "the cutoff"}. Give at least 7 significant digits.`,
    weight: 2,
    labels: spec.band === "bandpass" ? ["Ω₁, rad/s", "Ω₂, rad/s"] : ["Ωc, rad/s"],
    key: prewarpedEdges(spec),
    tolerance: {relative: 5e-6},
    mistakes: [
      {reason: slips.noPrewarp, values: each((edge) => 2 * Math.PI * edge)},
      {reason: slips.hertz, values: each((edge) => prewarp(edge, sampleRate) / (2 * Math.PI))},
      {reason: "This is the edge in hertz, not yet prewarped or turned into rad/s.", values: spec.edges, credit: 0},
      {reason: "The tangent’s argument is twice too large.", values: each((edge) => prewarp(2 * edge, sampleRate))},
      {
        reason: "The tangent was taken in degrees.",
        values: each((edge) => 2 * sampleRate * Math.tan((angle(edge) * Math.PI) / 180))
      },
      {reason: "The factor in front of the tangent is missing.", values: each((edge) => Math.tan(angle(edge)))},
      {
        reason: "Only the centre has been prewarped. Each edge needs its own tangent.",
        values: each((edge) => (edge / spec.F0) * prewarp(spec.F0, sampleRate))
      }
    ],
    hint: "Expect a value a little above 2πF."
  });
}

export function prototypeTask(spec: Specification): Task {
  const key = spec.prototypePoles;
  const other =
    spec.band === "lowpass"
      ? [
          {
            reason: "These are Butterworth’s poles. Chebyshev’s lie on an ellipse.",
            values: analogPrototype({family: "butterworth", order: 2}).poles,
            credit: 0
          },
          {
            reason: "The ripple was used as a ratio. It is in decibels: convert it to find ε.",
            values: analogPrototype({family: "chebyshev1", order: 2, rippleDb: toDecibels(Math.hypot(1, rippleDb))})
              .poles
          }
        ]
      : [];
  return roots({
    id: spec.id("prototype"),
    title: spec.title("prototype poles"),
    prompt:
      "Drag the poles to about the right place and watch the gain. Then compute them, and type them to at least 6 decimals.",
    weight: 2,
    label: "Pole",
    key,
    tolerance: {absolute: 1e-4},
    mistakes: [
      {
        reason:
          "This is in the right half-plane. It gives the same gain, but think what it does to the impulse response.",
        values: key.map(({re, im}) => complex.of(-re, im))
      },
      {
        reason: "The real and imaginary parts are exchanged.",
        values: key.map(({re, im}) => complex.of(-Math.abs(im), Math.sign(im) * -re))
      },
      ...other
    ],
    hint: "The two poles are conjugates, and the gain should pass through the marked point.",
    figure: ({answers}) => prototypeFigure(spec, answers)
  });
}

export function halfPlaneTask({id, title}: Specification): Task {
  return choice({
    id: id("half-plane"),
    title: title("what the poles’ place means"),
    prompt: "What does the real part of a prototype pole tell you?",
    options: [
      {
        id: "frequency",
        text: "The frequency at which the filter rings.",
        why: "Write out e^(pt) for a complex p, and see which part of p makes it oscillate."
      },
      {
        id: "gain",
        text: "The gain at DC, which has the same sign.",
        why: "The gain at DC is set by a constant factor, wherever the poles are."
      },
      {
        id: "decay",
        text: "How fast the ringing grows or fades.",
        why: "A pole p contributes e^(pt), whose size is e^(t·Re p).",
        right: true
      },
      {
        id: "nothing",
        text: "Nothing on its own: only the distance from the origin matters.",
        why: "That is nearly the rule for the z-plane. These poles are in the s-plane."
      }
    ]
  });
}

export function analogTask(spec: Specification): Task {
  const {id, order} = spec;
  const labels = ["g", ...Array.from({length: order}, (_, index) => `d${subscript(order - 1 - index)}`)];
  const form = spec.band === "bandpass" ? "g·s² / (s⁴ + d₃s³ + d₂s² + d₁s + d₀)" : "g / (s² + d₁s + d₀)";
  return numbers({
    id: id("analog"),
    title: spec.title("analog transfer function"),
    prompt: `Write H(s) = ${form}, with s in rad/s. Give at least 7 significant digits.`,
    weight: 3,
    labels,
    key: analogCoefficients(analogOf(spec)),
    tolerance: {relative: 2e-5},
    mistakes: designSlips(spec, analogCoefficients),
    follows: [
      {
        from: [id("prewarp"), id("prototype")],
        values(answers) {
          const filter = impliedAnalog(spec, answers);
          return filter && analogCoefficients(filter);
        }
      }
    ],
    hint: "Substitute again, clear the fractions, and collect the powers of s."
  });
}

export function analogGainTask(spec: Specification): Task {
  const frequency = 2 * Math.PI * 2 * spec.F0;
  const filter = analogOf(spec);
  const gain = gainAt(filter, frequency);
  return numbers({
    id: spec.id("analog-gain"),
    title: spec.title("analog response"),
    prompt: `Read your analog filter’s gain at 2·F0 = ${2 * spec.F0} Hz from the plot. Mind the unit of the axis.`,
    labels: ["Gain, dB"],
    key: [toDecibels(gain)],
    tolerance: {absolute: 0.1},
    mistakes: [
      {reason: slips.ratioForDecibels, values: [gain]},
      {reason: `${slips.hertz} The plot’s axis is in rad/s.`, values: [toDecibels(gainAt(filter, 2 * spec.F0))]},
      {reason: "This is the gain relative to K0. Give the gain itself.", values: [toDecibels(gain / spec.K0)]}
    ],
    follows: [
      {
        from: [spec.id("analog")],
        values(answers) {
          const own = ownAnalog(spec, answers);
          return own && [toDecibels(gainAt(own, frequency))];
        }
      }
    ],
    hint: "Type the frequency in the box under the plot to put the cursor exactly there.",
    figure: ({answers}) => analogFigure(spec, answers)
  });
}

// Review questions 8 to 15: design by the bilinear transform.
import {convolve, findRoots, prewarp, rippleFactor, warp} from "../../dsp/index.js";
import type {Task} from "../../grading/index.js";
import {asTyped, choice, code, numbers, roots} from "../../grading/index.js";
import {slips} from "../slips.js";
import {recursion, recursionSlips, testInput} from "./recursion-task.js";
import type {Variant} from "./specification.js";
import {sampleRate} from "./specification.js";
import {radiusOf} from "./transfer-questions.js";

/** The orders of Butterworth and Chebyshev, not yet rounded, for a stop edge at twice the pass edge. */
function exactOrders(ratio: number): number[] {
  return [Math.log(ratio) / Math.log(2), Math.acosh(ratio) / Math.acosh(2)];
}

function thirdOrderQuestion(r: number): Task {
  const [B, A] = [
    [0.1, 0.3, 0.3, 0.1],
    [1, -r, 0.4, -0.05]
  ];
  const starter = `function third(x) {
  const y = [];
  const at = (signal, n) => (n < 0 ? 0 : signal[n]);
  for (let n = 0; n < x.length; n++) {
    y[n] = 0; // Your recursion goes here.
  }
  return y;
}`;
  const terms = `0.1 * x[n] + 0.3 * at(x, n - 1) + 0.3 * at(x, n - 2) + 0.1 * at(x, n - 3)
      + ${asTyped(r)} * at(y, n - 1) - 0.4 * at(y, n - 2) + 0.05 * at(y, n - 3);`;
  return code<[readonly number[]]>({
    id: "q14",
    title: "14. A third-order recursion",
    prompt: `Write out, term by term, the recursion for H(z) = 0.1·(1 + z⁻¹)³ / (1 − ${asTyped(r)}z⁻¹ + 0.4z⁻² − 0.05z⁻³).`,
    name: "third",
    starter,
    solution: starter.replace("0; // Your recursion goes here.", terms),
    expected: (x) => recursion(B, A, x),
    cases: [{about: "the test signal. Expand the numerator first", args: [testInput]}],
    mistakes: [
      ...recursionSlips.map(({reason, output}) => ({reason, output: (x: readonly number[]) => output(B, A, x)})),
      {reason: "(1 + z⁻¹)³ is not 1 + z⁻³.", output: (x) => recursion([0.1, 0, 0, 0.1], A, x)}
    ]
  });
}

export function designQuestions(variant: Variant): Task[] {
  const {F0, K0} = variant;
  const r = radiusOf(variant);
  const edge = 4000 + 2 * F0;
  const stopEdge = prewarp(edge, sampleRate) / prewarp(2000, sampleRate);
  const attenuation = 30 + (K0 % 31);
  const orders = exactOrders(rippleFactor(attenuation) / rippleFactor(1));
  const cubic = convolve([1, -r], [1, -0.6, 0.25]);
  const [low, high] = [F0, 4 * F0];
  return [
    numbers({
      id: "q8",
      title: "8. The bilinear transform and its warping",
      prompt: `An analog low-pass with its cutoff at ${edge} Hz goes through the bilinear transform at 16 kHz, with no prewarping. Where is the digital cutoff?`,
      labels: ["Cutoff, Hz"],
      key: [warp(2 * Math.PI * edge, sampleRate)],
      tolerance: {relative: 2e-3},
      mistakes: [
        {
          reason: "This warps the wrong way: it is where the analog cutoff should have been put.",
          values: [prewarp(edge, sampleRate) / (2 * Math.PI)]
        },
        {reason: slips.hertz, values: [warp(edge, sampleRate)]},
        {
          reason: "This is in rad/s, where hertz are asked for.",
          values: [2 * Math.PI * warp(2 * Math.PI * edge, sampleRate)]
        },
        {reason: "It would stay there only with prewarping.", values: [edge], credit: 0}
      ],
      hint: "Solve the prewarping formula for the digital frequency."
    }),
    numbers({
      id: "q9",
      title: "9. What the prototype must do",
      prompt: `A digital high-pass at 16 kHz must pass everything above ${edge} Hz and stop everything below 2000 Hz. Its low-pass prototype has its pass edge at 1 rad/s. Where is the prototype’s stop edge?`,
      labels: ["Stop edge, rad/s"],
      key: [stopEdge],
      tolerance: {relative: 5e-3},
      mistakes: [
        {reason: slips.noPrewarp, values: [edge / 2000]},
        {reason: "This is upside down: a low-pass’s stop edge lies above its pass edge.", values: [1 / stopEdge]}
      ],
      hint: "Prewarp both edges. The high-pass substitution then turns the frequency axis over."
    }),
    numbers({
      id: "q10",
      title: "10. The approximations and their orders",
      prompt: `A prototype may lose 1 dB up to 1 rad/s, and must lose ${attenuation} dB from 2 rad/s. What is the lowest order of each family that does it?`,
      labels: ["Butterworth", "Chebyshev I"],
      key: orders.map(Math.ceil),
      tolerance: {absolute: 1e-6},
      mistakes: [
        {reason: "One short: an order that is rounded down misses the mask.", values: orders.map(Math.floor)},
        {
          reason: "The decibels went into the formula as they stand. It needs ratios.",
          values: exactOrders(attenuation).map(Math.ceil),
          credit: 0.25
        }
      ],
      hint: "Find ε = √(10^(A/10) − 1) for both levels. Their ratio must be reached at 2 rad/s by Ωᴺ, or by the Chebyshev polynomial."
    }),
    choice({
      id: "q11",
      title: "11. From the prototype to each band",
      prompt: "Which substitution for the prototype’s variable gives a band-stop of width B around Ω₀?",
      options: [
        {
          id: "bandstop",
          text: "B·s / (s² + Ω₀²)",
          why: "It is infinite at s = jΩ₀, where the prototype passes nothing, and zero at both ends of the axis.",
          right: true
        },
        {
          id: "bandpass",
          text: "(s² + Ω₀²) / (B·s)",
          why: "This is zero at s = jΩ₀. What does the prototype do at zero frequency?"
        },
        {id: "highpass", text: "Ω₀ / s", why: "This turns the axis over once, which gives a single edge."},
        {
          id: "shift",
          text: "(s − jΩ₀) / B",
          why: "A plain shift gives complex coefficients, and moves the passband rather than the stopband."
        }
      ]
    }),
    roots({
      id: "q12",
      title: "12. Poles from coefficients",
      prompt: `A filter’s feedback is y[n] = … + ${asTyped(-cubic[1], 8)}·y[n−1] − ${asTyped(cubic[2], 8)}·y[n−2] + ${asTyped(-cubic[3], 8)}·y[n−3]. Find its three poles, to 3 decimals.`,
      label: "Pole",
      key: findRoots(cubic),
      tolerance: {absolute: 2e-3},
      mistakes: [
        {reason: slips.feedbackSign, values: findRoots(cubic.map((a, k) => (k ? -a : a)))},
        {reason: "This is a root in z⁻¹, not in z.", values: findRoots(cubic.toReversed())}
      ],
      hint: "Write the denominator first, then find its roots in the worksheet."
    }),
    choice({
      id: "q13",
      title: "13. The step as a test signal",
      prompt:
        "You feed a filter at rest with x[n] = 1 for n ≥ 0, and record the output g[n]. What can you get from that one record?",
      options: [
        {
          id: "dc",
          text: "Only the gain at DC, since a step is a constant.",
          why: "A constant has no beginning. The step’s edge holds every frequency."
        },
        {
          id: "sum",
          text: "The impulse response, as the running sum of g[n].",
          why: "Which of the step and the impulse is the running sum of the other?"
        },
        {
          id: "spectrum",
          text: "The frequency response, as the spectrum of g[n] itself.",
          why: "That holds for an input whose spectrum is flat. A step’s is not."
        },
        {
          id: "difference",
          text: "The impulse response, as g[n] − g[n−1], and so all of H(z).",
          why: "An impulse is a step less the same step one sample later, and the filter is linear.",
          right: true
        }
      ]
    }),
    thirdOrderQuestion(r),
    numbers({
      id: "q15",
      title: "15. The analog band-pass",
      prompt: `Turn the first-order prototype 1 / (p + 1) into a band-pass with edges at ${low} and ${high} rad/s: H(s) = g·s / (s² + d₁s + d₀).`,
      labels: ["g", "d₁", "d₀"],
      key: [high - low, high - low, low * high],
      tolerance: {relative: 1e-3},
      mistakes: [
        {
          reason: "The centre is the geometric mean of the edges, not the arithmetic one.",
          values: [high - low, high - low, ((low + high) / 2) ** 2]
        },
        {reason: "The centre frequency enters squared.", values: [high - low, high - low, Math.sqrt(low * high)]},
        {
          reason: "The edges are in rad/s already.",
          values: [2 * Math.PI * (high - low), 2 * Math.PI * (high - low), 4 * Math.PI ** 2 * low * high]
        }
      ],
      hint: "Use the substitution of step 3, and clear the fraction."
    })
  ];
}

// Review questions 1 to 7: transfer functions and their roots.
import {complex, evaluate, findRoots, fromTransferFunction, gainAt, toDecibels} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import type {Task} from "../../grading/index.js";
import {asTyped, choice, numbers, roots} from "../../grading/index.js";
import {slips} from "../slips.js";
import type {Variant} from "./specification.js";

/** A number from 0.51 to 0.9 that differs between variants. */
export const radiusOf = ({F0, K0}: Variant): number => 0.51 + (((F0 + 7 * K0) % 41) % 40) / 100;

const filterOf = (numerator: number[], denominator: number[]): DigitalFilter =>
  fromTransferFunction({numerator, denominator});

export function transferQuestions(variant: Variant): Task[] {
  const r = radiusOf(variant);
  const order = 3 + ((variant.F0 + variant.K0) % 4);
  const valueAt = (pole: number, z: number): number[] => [evaluate(filterOf([3], [1, -pole]), complex.of(z)).re];
  const gains = (pole: number): number[] => [0, 0.25].map((f) => gainAt(filterOf([1, 1], [1, -pole]), f));
  return [
    numbers({
      id: "q1",
      title: "1. Impulse response and transfer function",
      prompt: `A filter’s impulse response is h[n] = 3·${asTyped(r)}ⁿ for n ≥ 0. Sum the series for H(z), and evaluate it at z = 2.`,
      labels: ["H(2)"],
      key: valueAt(r, 2),
      tolerance: {relative: 2e-3},
      mistakes: [
        {reason: "The series is in powers of z⁻¹, not of z.", values: valueAt(r, 0.5)},
        {reason: "Check the sign in the sum of a geometric series.", values: valueAt(-r, 2)},
        {reason: "This is the impulse response at n = 2, not its transform.", values: [3 * r ** 2], credit: 0}
      ],
      hint: "H(z) is the sum of h[n]·z⁻ⁿ, here a geometric series."
    }),
    numbers({
      id: "q2",
      title: "2. From the difference equation to H(z)",
      prompt: `y[n] = 0.2·x[n] − 0.1·x[n−1] + ${asTyped(r)}·y[n−1] − 0.25·y[n−2]. Write H(z) = (B₀ + B₁z⁻¹) / (1 + A₁z⁻¹ + A₂z⁻²).`,
      labels: ["B₀", "B₁", "A₁", "A₂"],
      key: [0.2, -0.1, -r, 0.25],
      tolerance: {absolute: 1e-6},
      mistakes: [{reason: slips.feedbackSign, values: [0.2, -0.1, r, -0.25], credit: 0}],
      hint: "Gather the terms in y on the left, and put z⁻ᵏ for a delay of k samples."
    }),
    numbers({
      id: "q3",
      title: "3. Frequency response",
      prompt: `H(z) = (1 + z⁻¹) / (1 − ${asTyped(r)}z⁻¹). Find its gain, as a ratio, at DC and at a quarter of the sample rate.`,
      labels: ["At DC", "At a quarter"],
      key: gains(r),
      tolerance: {relative: 5e-3},
      mistakes: [
        {reason: slips.decibelsForRatio, values: gains(r).map(toDecibels)},
        {reason: "Check the sign in the denominator.", values: gains(-r)},
        {reason: "This is the square of the gain.", values: gains(r).map((gain) => gain ** 2)}
      ],
      hint: "Put z = e^(jω), with ω in radians per sample, and take the modulus."
    }),
    numbers({
      id: "q4",
      title: "4. Order and its cost",
      prompt: `A band-pass is made from a prototype of order ${order}, and run as a cascade of general biquads. What is its order, and how many multiplications does a sample take?`,
      labels: ["Order", "Multiplications"],
      key: [2 * order, 5 * order],
      tolerance: {absolute: 1e-6},
      mistakes: [
        {
          reason: "The band-pass substitution is quadratic in s. What does that do to the number of poles?",
          values: [order, 5 * Math.ceil(order / 2)],
          credit: 0
        },
        {reason: "A₀ is 1, and costs no multiplication.", values: [2 * order, 6 * order]}
      ],
      hint: "Count the poles, then the biquads, then the coefficients of each."
    }),
    choice({
      id: "q5",
      title: "5. Poles and zeros",
      prompt:
        "A filter running at 16 kHz has zeros at z = ±j and poles at z = 0.95·e^(±jπ/8). What does its gain look like?",
      options: [
        {
          id: "swapped",
          text: "Zero at 1 kHz, with a peak near 4 kHz.",
          why: "The frequencies are right. Which kind of root is in the numerator?"
        },
        {
          id: "right",
          text: "A peak near 1 kHz, and zero at 4 kHz.",
          why: "The gain is the product of the distances to the zeros over the product of those to the poles.",
          right: true
        },
        {
          id: "doubled",
          text: "A peak near 2 kHz, and zero at 8 kHz.",
          why: "Which angle stands for the sample rate: π or 2π?"
        },
        {
          id: "infinite",
          text: "Infinite at 1 kHz, and zero at 4 kHz.",
          why: "The gain is read on the unit circle. Is the pole on it?"
        }
      ]
    }),
    choice({
      id: "q6",
      title: "6. Stability from poles and zeros",
      prompt: "Which of these causal filters is stable?",
      options: [
        {id: "parts", text: "Poles at 0.8 ± 0.7j; zeros at ±0.5.", why: "Each part is under 1, but find the modulus."},
        {
          id: "left",
          text: "Poles at −1.2 and −0.3; zeros at 0.",
          why: "A negative real part is the test for the s-plane."
        },
        {
          id: "right",
          text: "Poles at 0.6 ± 0.7j; zeros at 2 and −3.",
          why: "The poles have a modulus of 0.92, and zeros may lie anywhere.",
          right: true
        },
        {
          id: "on-circle",
          text: "Poles at 0.6 ± 0.8j; zeros at ±0.1.",
          why: "Find the modulus. Would this filter’s ringing ever fade?"
        }
      ]
    }),
    roots({
      id: "q7",
      title: "7. The roots of a biquad",
      prompt: `Find the poles of H(z) = (1 − z⁻²) / (1 − 1.2z⁻¹ + ${asTyped(r)}z⁻²), to 3 decimals.`,
      label: "Pole",
      key: findRoots([1, -1.2, r]),
      tolerance: {absolute: 2e-3},
      mistakes: [
        {reason: "Check the sign of the real part in the quadratic formula.", values: findRoots([1, 1.2, r])},
        {reason: "This is a root in z⁻¹, not in z.", values: findRoots([r, -1.2, 1])},
        {reason: "This is a zero. Poles are the roots of the denominator.", values: findRoots([1, 0, -1]), credit: 0}
      ],
      hint: "Multiply above and below by z², and solve the quadratic."
    })
  ];
}

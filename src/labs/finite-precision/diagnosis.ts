// Steps 1 and 2: the textbook design, and how it fails.
import {range} from "d3";
import {estimateOrder, largestPoleRadius, quantizeFilter} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import {ruleY} from "../../figures/chart/annotations.js";
import type {Chart} from "../../figures/chart/chart.js";
import {dots} from "../../figures/chart/marks.js";
import {fixed} from "../../figures/format.js";
import {poleZeroChart, rootMarks} from "../../figures/pole-zero-chart.js";
import type {Answers, Figure, Task} from "../../grading/index.js";
import {choice, numbers, typedNumbers} from "../../grading/index.js";
import type {Variant} from "./mask.js";
import {highestOrder, maskCharts, maskOf, sampleRate, textbookFilter} from "./mask.js";

const needsOrder: Figure = {
  note: `The plots appear when you have entered an order, from 1 to ${highestOrder}, in step 1.`
};

export const leastOrder = (variant: Variant): number =>
  estimateOrder({family: "chebyshev1", ...maskOf(variant), sampleRate}).order;

function ownFilter(variant: Variant, answers: Answers): DigitalFilter | undefined {
  const [order] = typedNumbers(answers["fp-order"], 1) ?? [0];
  return Number.isInteger(order) && order >= 1 && order <= highestOrder ? textbookFilter(variant, order) : undefined;
}

export function orderTask(variant: Variant): Task {
  const order = leastOrder(variant);
  const {selectivity, discrimination} = estimateOrder({family: "chebyshev1", ...maskOf(variant), sampleRate});
  return numbers({
    id: "fp-order",
    title: "The order",
    prompt: "What is the lowest order at which a Chebyshev I with 1 dB of ripple meets your mask?",
    weight: 2,
    labels: ["Order"],
    key: [order],
    tolerance: {absolute: 1e-6},
    mistakes: [
      {reason: "One short: an order that is rounded down misses the mask.", values: [order - 1]},
      {reason: "This meets the mask, but so does a lower order.", values: [order + 1]},
      {
        reason: "The decibels went into the formula as they stand. It needs ratios.",
        values: [Math.ceil(Math.acosh(variant.attenuationDb) / Math.acosh(selectivity))],
        credit: 0.25
      },
      {
        reason: "This is the order that a Butterworth needs.",
        values: [Math.ceil(Math.log(discrimination) / Math.log(selectivity))],
        credit: 0.25
      }
    ],
    hint: "The curve must stay out of the shaded regions, with as few poles as will do.",
    figure({answers}) {
      const filter = ownFilter(variant, answers);
      return filter ? {charts: maskCharts(variant, filter)} : needsOrder;
    }
  });
}

const mantissas = range(16, 54);
const radiusAt = (filter: DigitalFilter, bits: number): number =>
  largestPoleRadius(quantizeFilter(filter, {precision: bits}));

/** The radius in single precision, and the mantissa from which every longer one is stable too. */
function readings(filter: DigitalFilter): number[] {
  return [radiusAt(filter, 24), (mantissas.findLast((bits) => radiusAt(filter, bits) >= 1) ?? 15) + 1];
}

function radiusChart(filter: DigitalFilter): Chart {
  const radii = mantissas.map((bits) => radiusAt(filter, bits));
  return {
    title: "The farthest pole",
    description: "The largest pole radius of the direct form, for each length of mantissa.",
    x: {label: "Mantissa (bits)", domain: [16, 53]},
    y: {label: "Radius", domain: [0.95, 1.5]},
    height: 300,
    marks: [ruleY(1), dots(mantissas, radii, {colour: "pole"})],
    cursor(x) {
      const y = radii[Math.round(x) - mantissas[0]];
      return {x: Math.round(x), y, text: `${fixed(y, 5)} with ${Math.round(x)} bits`};
    }
  };
}

export function failureTask(variant: Variant): Task {
  const filter = textbookFilter(variant, leastOrder(variant));
  const key = readings(filter);
  return numbers({
    id: "fp-failure",
    title: "The direct form, rounded",
    prompt:
      "Read the largest pole radius in single precision. Then find the shortest mantissa from which the direct form is stable at every greater length.",
    weight: 2,
    labels: ["Radius", "Mantissa, bits"],
    key,
    tolerance: [{absolute: 1e-3}, {absolute: 1e-6}],
    mistakes: [
      {
        reason: "Single precision takes 32 bits in all, but how many of them are mantissa?",
        values: [radiusAt(filter, 32), key[1]]
      },
      {reason: "The mantissa has one more bit than is stored.", values: [radiusAt(filter, 23), key[1]]},
      {reason: "This is the longest mantissa that fails.", values: [key[0], key[1] - 1]}
    ],
    follows: [
      {
        from: ["fp-order"],
        values(answers) {
          const own = ownFilter(variant, answers);
          return own && (own.poles.length === filter.poles.length ? key : readings(own));
        }
      }
    ],
    hint: "Use the cursor: near 1 the difference is too small to see.",
    figure({answers}) {
      const own = ownFilter(variant, answers);
      if (!own) return needsOrder;
      const designed = rootMarks("pole", own.poles, {colour: "input", label: "as designed"});
      const rounded = rootMarks("pole", quantizeFilter(own).poles, {label: "in single precision"});
      const plane = poleZeroChart(
        {},
        {
          title: "The poles near z = 1",
          description: "The poles as designed and in single precision.",
          x: [0.6, 1.4],
          y: [-0.4, 0.4],
          marks: [designed, rounded]
        }
      );
      return {charts: [plane, radiusChart(own)]};
    }
  });
}

export const causeTask: Task = choice({
  id: "fp-cause",
  title: "The cause",
  prompt: "Each coefficient is right to seven digits. Why do the poles move so far?",
  options: [
    {
      id: "overflow",
      text: "The coefficients are too large for single precision.",
      why: "They are under 100, and single precision reaches 10³⁸."
    },
    {
      id: "signal",
      text: "Round-off in the signal builds up as the filter runs.",
      why: "No signal has been run yet: these are the poles of the stored coefficients."
    },
    {
      id: "cluster",
      text: "Roots that crowd together are very sensitive.",
      why: "A root’s shift is the error divided by the product of its distances to the other roots, and here each of those is small.",
      right: true
    },
    {id: "design", text: "The design was unstable to begin with.", why: "Look at the radius with 53 bits."}
  ]
});

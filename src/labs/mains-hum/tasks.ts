import {fromRecursion, normalizeGain, notch, toDecibels, toRecursion} from "../../dsp/index.js";
import type {Answers, Figure, Lab, Sequel, Step, Task} from "../../grading/index.js";
import {choice, defineLab, freeText, numbers, typedNumbers, worksheet} from "../../grading/index.js";
import {slips} from "../slips.js";
import {humGainChart, placementTask} from "./placement.js";
import type {Variant} from "./recording.js";
import {filteredChart, recordingChart, sampleRate, spectrumChart} from "./recording.js";

const angleOf = (frequency: number): number => (2 * Math.PI * frequency) / sampleRate;

function fromOwnReading(compute: (mains: number) => number[]): Sequel<number>[] {
  const values = (answers: Answers): number[] | undefined => typedNumbers(answers["hum-lines"], 1)?.flatMap(compute);
  return [{from: ["hum-lines"], values}];
}

/** The student's own notch, with as much feedback as `count` says they have entered. */
function ownNotch(variant: Variant, answers: Answers, count: 0 | 2): Figure {
  const middle = typedNumbers(answers["hum-zeros"], 2)?.[1];
  const feedback = count ? typedNumbers(answers["hum-poles"], count) : [];
  if (middle === undefined || !feedback) return {note: "The plots appear when your coefficients are filled in."};
  const filter = normalizeGain(fromRecursion({feedforward: [1, middle, 1], feedback, sampleRate}), 0);
  return {charts: [humGainChart(filter, [-40, 30]), filteredChart(variant, filter)]};
}

function linesTask(variant: Variant): Task {
  const {mains, hum} = variant;
  const nominal = 10 * Math.round(mains / 10);
  return numbers({
    id: "hum-lines",
    title: "The hum",
    prompt: "Read the frequencies of the two lines in the spectrum, and the amplitude of the fundamental.",
    weight: 3,
    labels: ["Fundamental, Hz", "Harmonic, Hz", "Amplitude, mV"],
    key: [mains, 3 * mains, hum],
    tolerance: [{absolute: 0.03}, {absolute: 0.06}, {relative: 0.03}],
    mistakes: [
      {
        reason: "That is what the mains should be. Measure what it was.",
        values: [nominal, 3 * nominal, hum],
        credit: 0
      },
      {reason: slips.decibelsForRatio, values: [mains, 3 * mains, toDecibels(hum)]},
      {reason: "This belongs to the other line.", values: [3 * mains, mains, 0.4 * hum], credit: 0}
    ],
    hint: "Move the cursor near a line, and it climbs to the top.",
    figure: () => ({charts: [recordingChart(variant), spectrumChart(variant)]})
  });
}

function zerosTask(variant: Variant): Task {
  const values = (angle: number): number[] => [angle, -2 * Math.cos(angle)];
  const [angle, middle] = values(angleOf(variant.mains));
  return numbers({
    id: "hum-zeros",
    title: "Zeros alone",
    prompt:
      "Put a pair of zeros on the unit circle at the fundamental. Give their angle, and a₁ in y[n] = x[n] + a₁·x[n−1] + x[n−2], to 4 decimals.",
    weight: 2,
    labels: ["Angle, rad", "a₁"],
    key: [angle, middle],
    tolerance: {absolute: 2e-4},
    mistakes: [
      {reason: "This is in cycles per sample: a factor of 2π is missing.", values: values(angle / (2 * Math.PI))},
      {reason: "The sample rate is a whole turn of the circle, not half of one.", values: values(angle / 2)},
      {
        reason: "Degrees and radians are mixed up.",
        values: [(angle * 180) / Math.PI, values((angle * Math.PI) / 180)[1]]
      },
      {reason: "Check the sign: this puts the zeros on the other side of the circle.", values: [angle, -middle]}
    ],
    follows: fromOwnReading((mains) => values(angleOf(mains))),
    hint: "Multiply out the two factors, and use e^(jθ) + e^(−jθ) = 2 cos θ.",
    figure: ({answers}) => ownNotch(variant, answers, 0)
  });
}

function polesTask(variant: Variant): Task {
  const feedback = (frequency: number): number[] =>
    toRecursion(notch({frequency, poleRadius: 0.9, sampleRate})).feedback;
  const key = feedback(variant.mains);
  return numbers({
    id: "hum-poles",
    title: "Poles behind the zeros",
    prompt:
      "Add poles at the same angle and radius 0.9. The recursion gains the terms + b₁·y[n−1] + b₂·y[n−2]. Give them to 4 decimals.",
    weight: 2,
    labels: ["b₁", "b₂"],
    key,
    tolerance: {absolute: 2e-4},
    mistakes: [
      {reason: slips.feedbackSign, values: key.map((value) => -value)},
      {reason: "The radius enters the two terms with different powers.", values: [0.9 * key[0], -0.9], credit: 0.25}
    ],
    follows: fromOwnReading(feedback),
    hint: "Multiply out the denominator’s two factors, then move its terms to the other side.",
    figure: ({answers}) => ownNotch(variant, answers, 2)
  });
}

const damageTask = choice({
  id: "hum-damage",
  title: "What zeros alone do",
  prompt: "The fundamental is gone, yet the trace is no better. Why?",
  options: [
    {
      id: "unstable",
      text: "Roots on the circle make the filter unstable.",
      why: "This filter has no feedback. Can its output grow without limit?"
    },
    {
      id: "wide",
      text: "The gain is far from 1 at other frequencies.",
      why: "The gain is the product of the distances to the zeros, so it droops in the heartbeat’s band and amplifies the harmonic.",
      right: true
    },
    {
      id: "alias",
      text: "The harmonic aliases onto the fundamental.",
      why: "Compare the harmonic’s frequency with half the sample rate."
    },
    {
      id: "delay",
      text: "The filter delays the heartbeat too much.",
      why: "The delay is one sample, 2 ms. Look at the gain plot."
    }
  ]
});

function steps(variant: Variant): Step[] {
  const conclusions = freeText({
    id: "hum-conclusions",
    title: "Conclusions",
    prompt:
      "Which requirement limits the pole radius from below, and which from above? What range did you find? Use the cursor to see what your filter would do if the mains drifted by 0.2 Hz, and say what you would change.",
    weight: 4,
    lookFor:
      "Flatness up to 35 Hz sets the least radius, 0.91 to 0.96 by variant; ringing sets the greatest, about 0.99. A drift of 0.2 Hz leaves only 12 to 31 dB; a wider notch, or one that tracks the mains, would help."
  });
  return [
    {id: "hum-step-1", title: "Step 1. Find the hum", tasks: [linesTask(variant)]},
    {
      id: "hum-step-2",
      title: "Step 2. Zeros alone",
      tasks: [worksheet({id: "hum-sheet", prompt: "For this step and the next."}), zerosTask(variant), damageTask]
    },
    {id: "hum-step-3", title: "Step 3. Add poles", tasks: [polesTask(variant)]},
    {id: "hum-step-4", title: "Step 4. Meet the requirements", tasks: [placementTask(variant)]},
    {id: "hum-step-5", title: "Step 5. Conclusions", tasks: [conclusions]}
  ];
}

export const lab: Lab = defineLab<Variant>({
  name: "mains-hum",
  title: "Lab: mains hum in an electrocardiogram",
  variants: [49.7, 50.2, 50.4, 59.6, 60.1, 60.3].map((mains, index) => ({
    mains,
    hum: (25 + 5 * index) / 100,
    beatsPerMinute: 62 + 5 * index
  })),
  personal: (draw) => ({
    mains: (100 * draw(5, 6) + (2 * draw(0, 1) - 1) * draw(1, 8)) / 10,
    hum: draw(20, 60) / 100,
    beatsPerMinute: draw(55, 95)
  }),
  // The mains frequency and the hum's size are for the student to find.
  given: ({beatsPerMinute}) => `a heart at ${beatsPerMinute} beats a minute, sampled at 500 Hz`,
  steps
});

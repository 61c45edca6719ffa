// Steps 6 to 9: testing the filter.
import {gainAt, measureStep, toDecibels} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import type {Task} from "../../grading/index.js";
import {choice, numbers} from "../../grading/index.js";
import {slips} from "../slips.js";
import {gainLeftOut} from "./design-slips.js";
import {responseFigure} from "./frequency-figures.js";
import {drawnFromOwn, measuredOnOwn} from "./own-work.js";
import type {Specification} from "./specification.js";
import {digitalOf, sampleRate} from "./specification.js";
import {largest, settlingSample, sineTest, stepTest} from "./test-signals.js";
import {settlingFigure, sineFigure, stepFigure} from "./time-figures.js";

export function responseTasks(spec: Specification): Task[] {
  const {id, title, F0, K0} = spec;
  const gains = (filter: DigitalFilter): number[] => [...spec.edges, 2 * F0].map((f) => gainAt(filter, f));
  const rejection = (filter: DigitalFilter): number[] => [toDecibels(K0 / gainAt(filter, 2 * F0))];
  const filter = digitalOf(spec);
  const [key, [decibels]] = [gains(filter), rejection(filter)];
  return [
    numbers({
      id: id("gains"),
      title: title("digital response"),
      prompt: "Record your filter’s gain at these frequencies, each as a plain ratio, to 4 digits.",
      weight: 2,
      labels: [...(spec.band === "bandpass" ? ["At F₁", "At F₂"] : ["At F0"]), "At 2·F0"],
      key,
      tolerance: {relative: 0.01},
      mistakes: [
        {reason: slips.decibelsForRatio, values: key.map(toDecibels)},
        {reason: gainLeftOut, values: key.map((gain) => gain / K0)},
        {reason: slips.powerDecibels, values: key.map((gain) => gain ** 2)}
      ],
      follows: measuredOnOwn(spec, gains),
      hint: "Type the frequency in the box under a plot. A reading in decibels must be converted.",
      figure: drawnFromOwn(spec, (own) => responseFigure(spec, own))
    }),
    numbers({
      id: id("rejection"),
      title: title("attenuation at 2·F0"),
      prompt: "By how many decibels is the gain at 2·F0 below K0?",
      labels: ["Attenuation, dB"],
      key: [decibels],
      accepts: [[-decibels]],
      tolerance: {absolute: 0.1},
      mistakes: [
        ...[1, -1].map((sign) => ({
          reason: `${gainLeftOut} Attenuation is measured from the passband.`,
          values: [sign * toDecibels(key.at(-1)!)]
        })),
        {reason: slips.powerDecibels, values: [decibels / 2]},
        {reason: slips.ratioForDecibels, values: [K0 / key.at(-1)!]}
      ],
      follows: measuredOnOwn(spec, rejection),
      hint: "Take the ratio of K0 to the gain, and turn that into decibels."
    })
  ];
}

export function stepTasks(spec: Specification): Task[] {
  const test = stepTest(spec, digitalOf(spec));
  const levels = (filter: DigitalFilter): number[] => [stepTest(spec, filter).peak, gainAt(filter, 0)];
  const times = (sample: number): number[] => [sample, (1000 * sample) / sampleRate];
  const settled = measureStep(digitalOf(spec)).settlingSamples;
  return [
    numbers({
      id: spec.id("step"),
      title: spec.title("step response"),
      prompt: "Read the response’s largest excursion from zero, and the value that it tends to.",
      labels: ["Largest excursion", "Final value"],
      key: [test.peak, test.final],
      accepts: spec.band === "bandpass" ? [[-test.peak, test.final]] : [],
      tolerance: [{relative: 0.02}, {absolute: 0.015 * test.peak}],
      mistakes: [{reason: gainLeftOut, values: [test.peak / spec.K0, test.final / spec.K0]}],
      follows: measuredOnOwn(spec, levels),
      hint: "Read the largest swing with the cursor. For the final value, ask what gain the filter has at DC.",
      figure: drawnFromOwn(spec, (own) => stepFigure(stepTest(spec, own)))
    }),
    numbers({
      id: spec.id("settling"),
      title: spec.title("settling time"),
      prompt: "Find the first sample from which the response stays within the 5 % band, and give its time.",
      weight: 2,
      labels: ["Sample", "Time, ms"],
      key: times(settled),
      // A swing that only grazes the limit cannot be told by eye from one that misses it.
      accepts: [4.9, 5.1].map((percent) => times(settlingSample(test, percent))),
      tolerance: [
        {relative: 0.005, absolute: 1},
        {relative: 0.005, absolute: 0.07}
      ],
      mistakes: [
        {
          reason: "The response enters the band here, but leaves it again.",
          values: times(test.distance.findIndex((value, n) => value <= 5 && test.distance[n - 1] > 5)),
          credit: 0.25
        },
        {reason: "This is in seconds, where milliseconds are asked for.", values: [settled, settled / sampleRate]}
      ],
      follows: measuredOnOwn(spec, (own) => times(settlingSample(stepTest(spec, own)))),
      hint: "Look for the last swing that rises above the 5 % line, and the sample at which it falls back.",
      figure: drawnFromOwn(spec, (own) => settlingFigure(stepTest(spec, own)))
    })
  ];
}

/** The response to a unit sine at `multiple` times F0. */
export function sineTask(spec: Specification, multiple: 1 | 2): Task {
  const frequency = multiple * spec.F0;
  const name = multiple === 1 ? "F0" : "2·F0";
  const filter = digitalOf(spec);
  const gain = gainAt(filter, frequency);
  return numbers({
    id: spec.id(multiple === 1 ? "sine" : "sine-twice"),
    title: spec.title(`a sine at ${name}`),
    prompt: `A sine of amplitude 1 at ${name} = ${frequency} Hz is switched on at sample 0. Read the output’s amplitude once it is steady.`,
    labels: ["Amplitude"],
    key: [gain],
    // The samples straddle a crest: at 1200 Hz the highest may be 2.8 % under it.
    tolerance: {relative: 0.03},
    mistakes: [
      {reason: "This is from trough to crest. The amplitude is measured from zero.", values: [2 * gain]},
      {
        reason: "This is the height of the transient. Wait until it has died away.",
        values: [largest(sineTest(spec, filter, frequency).output)]
      },
      {reason: slips.decibelsForRatio, values: [toDecibels(gain)]},
      {reason: gainLeftOut, values: [gain / spec.K0]}
    ],
    follows: measuredOnOwn(spec, (own) => [gainAt(own, frequency)]),
    hint: "Put the cursor on a crest in the second plot, and compare with the frequency response.",
    figure: drawnFromOwn(spec, (own) => sineFigure(sineTest(spec, own, frequency)))
  });
}

export function transientTask({id, title}: Specification): Task {
  return choice({
    id: id("transient"),
    title: title("the opening burst"),
    prompt: "At 2·F0 the output starts far larger than it ends. What is that burst?",
    options: [
      {
        id: "aliasing",
        text: "An alias of the input.",
        why: "The input is far below half the sample rate, and an alias would not fade."
      },
      {
        id: "round-off",
        text: "Round-off error that builds up in the feedback.",
        why: "In double precision that is many orders of magnitude smaller, and it does not fade."
      },
      {
        id: "harmonic",
        text: "A harmonic of the input, which the filter creates.",
        why: "A linear filter creates no harmonics. Count the burst’s cycles against the input’s."
      },
      {
        id: "ringing",
        text: "Ringing, set off by the sudden start.",
        why: "The poles’ own oscillation dies away as the step response does, and leaves the steady sine.",
        right: true
      }
    ]
  });
}

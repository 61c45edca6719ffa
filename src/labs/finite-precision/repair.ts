// The open task: a design and a structure that meet the mask in a given arithmetic.
import {sum} from "d3";
import {applyFilter, design, isStable, maskMargin, quantizeFilter, signals, simulate} from "../../dsp/index.js";
import type {DigitalFilter, Family, Structure} from "../../dsp/index.js";
import {fixed} from "../../figures/format.js";
import {structureNames} from "../../figures/names.js";
import {timeChart} from "../../figures/time-charts.js";
import {parseNumber} from "../../figures/typed-number.js";
import type {Answer, Field, Figure, Requirement, Task} from "../../grading/index.js";
import {asTyped, design as designTask, missingFields} from "../../grading/index.js";
import type {Variant} from "./mask.js";
import {headroomDb, highestOrder, maskCharts, maskOf, sampleRate} from "./mask.js";

type Precision = "single" | "q15";

/** How far the round-off in the output must lie below the test sine, in decibels. */
const leastClearance = 48;

/** A curve that touches the mask to within this has met it. */
const slackDb = 0.001;

const menu = (label: string, options: Record<string, string>): Field => ({
  kind: "menu",
  label,
  options: Object.entries(options).map(([id, text]) => ({id, text}))
});

const fields: Field[] = [
  menu("Family", {
    butterworth: "Butterworth",
    chebyshev1: "Chebyshev I",
    chebyshev2: "Chebyshev II",
    elliptic: "Elliptic"
  }),
  {kind: "number", label: "Order"},
  {kind: "number", label: "Cutoff", unit: "Hz"},
  {kind: "number", label: "Ripple", unit: "dB", optional: true},
  {kind: "number", label: "Attenuation", unit: "dB", optional: true},
  menu("Structure", structureNames)
];

interface Build {
  readonly designed: DigitalFilter;
  readonly rounded: DigitalFilter;
  /** The running filter's output less what its rounded coefficients give in double precision. */
  readonly roundOff: Float64Array;
}

const amplitude = 0.5;
const testLength = 6000;

function build({pass}: Variant, precision: Precision, answer: Answer): Build | string {
  const family = answer[0] as Family;
  const [order = 0, cutoff = 0, ripple, attenuation] = answer.slice(1, 5).map((text) => parseNumber(text));
  const hasRipple = family === "chebyshev1" || family === "elliptic";
  const hasFloor = family === "chebyshev2" || family === "elliptic";
  if (!Number.isInteger(order) || order < 1 || order > highestOrder)
    return `The order must be a whole number from 1 to ${highestOrder}.`;
  if (!(cutoff >= 10 && cutoff <= 4000)) return "The cutoff must be from 10 to 4000 Hz.";
  if (hasRipple && !(ripple! >= 0.001 && ripple! <= 6)) return "This family needs a ripple, from 0.001 to 6 dB.";
  if (hasFloor && !(attenuation! >= 10 && attenuation! <= 150))
    return "This family needs an attenuation, from 10 to 150 dB.";

  const levels = {rippleDb: hasRipple ? ripple : undefined, attenuationDb: hasFloor ? attenuation : undefined};
  const designed = design({family, band: "lowpass", order, cutoff, sampleRate, ...levels});
  const options = {precision, structure: answer[5] as Structure};
  const rounded = quantizeFilter(designed, options);
  const input = signals.sine(testLength, {frequency: pass / 2, amplitude, sampleRate});
  const exact = applyFilter(rounded, input);
  return {designed, rounded, roundOff: simulate(designed, input, options).map((sample, n) => sample - exact[n])};
}

function measure(variant: Variant, {rounded, roundOff}: Build): Requirement[] {
  if (!isStable(rounded))
    return [
      {met: false, essential: true, finding: "the filter must still be stable once its coefficients are rounded."}
    ];
  if (rounded.gain === 0)
    return [{met: false, essential: true, finding: "the filter must pass something, but a numerator rounds to zero."}];

  const {passbandDb, stopbandDb, peakDb} = maskMargin(rounded, maskOf(variant));
  const passMargin = Math.min(passbandDb, headroomDb - peakDb);
  const steady = roundOff.subarray(testLength / 2);
  const clearance = 10 * Math.log10(((amplitude ** 2 / 2) * steady.length) / sum(steady, (error) => error ** 2));
  const isNear = Math.min(passMargin, stopbandDb) > -6;
  const margin = (decibels: number): string =>
    `${decibels >= -slackDb ? "clears" : "misses"} the mask by ${fixed(Math.abs(decibels), 3)} dB.`;
  return [
    ...(isNear ? [] : [{met: false, essential: true, finding: "both bands must come within 6 dB of the mask."}]),
    {met: passMargin >= -slackDb, finding: `the passband ${margin(passMargin)}`},
    {met: stopbandDb >= -slackDb, finding: `the stopband ${margin(stopbandDb)}`},
    {
      met: clearance >= leastClearance,
      finding: `the round-off is ${fixed(clearance, 1)} dB below the sine, of the ${leastClearance} required.`
    }
  ];
}

function figure(variant: Variant, precision: Precision, answer: Answer = []): Figure {
  const built = missingFields(fields, answer) ?? build(variant, precision, answer);
  if (typeof built === "string") return {note: built};
  const curves = [
    {filter: built.designed, label: "as designed", colour: "input", width: 4, opacity: 0.6},
    {filter: built.rounded, label: "as rounded", colour: "response"}
  ] as const;
  const roundOff = timeChart([{samples: built.roundOff.subarray(0, 1500), width: 1}], {
    title: "Round-off in the running filter’s output",
    yLabel: "Error",
    y: [-0.02, 0.02],
    height: 180,
    cursor: false
  });
  return {charts: [...maskCharts(variant, curves), roundOff]};
}

/** Rounding is erratic, so no one recipe suits every variant. These are tried in turn. */
function* recipes(variant: Variant): Generator<Answer> {
  const {stop, attenuationDb} = maskOf(variant);
  for (const order of [9, 10, 11]) {
    for (const spare of [2, 3, 4, 5])
      yield ["chebyshev2", String(order), asTyped(stop), "", asTyped(attenuationDb + spare), "cascade"];
  }
}

export function repairTask(variant: Variant, precision: Precision): Task {
  const id = `fp-${precision}`;
  const name = precision === "q15" ? "Q15" : "single precision";
  const judge = (answer: Answer): Requirement[] | string => {
    const built = build(variant, precision, answer);
    return typeof built === "string" ? built : measure(variant, built);
  };
  const passes = (results: Requirement[] | string): boolean =>
    typeof results !== "string" && results.every(({met}) => met);
  return designTask({
    id,
    title: `Meet the mask in ${name}`,
    prompt: `Choose a design and a structure that meet all three requirements in ${name}. Leave empty what the family does not use.`,
    weight: precision === "q15" ? 6 : 3,
    fields,
    example() {
      for (const answer of recipes(variant)) if (passes(judge(answer))) return answer;
      throw new Error(`No known design meets the mask in ${name} for ${JSON.stringify(variant)}.`);
    },
    measure: judge,
    figure: ({answers}) => figure(variant, precision, answers[id])
  });
}

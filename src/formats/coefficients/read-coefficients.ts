import {probeFrequencies} from "../../dsp/analysis/probes.js";
import {complex, frequencyResponse, isStable, largestPoleRadius} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import {brief, FormatError} from "../format-error.js";
import {candidates} from "./candidates.js";
import {fromFilterJson} from "./json-text.js";
import {printedLists} from "./printed-lists.js";
import type {Candidate, Nudge} from "./recursions.js";

export interface CoefficientReading {
  /** The convention that this reading assumes, in words. */
  description: string;
  filter: DigitalFilter;
  warnings: string[];
}

const limits = {characters: 50_000, numbers: 400};

/**
 * Reads coefficients as SciPy, MATLAB, Octave, C or Smith's tables show them. There is more than one reading where the
 * text leaves the convention open; stable ones come first. `sampleRate` (default 1) yields to an `fs = …` in the text.
 */
export function readCoefficients(text: string, {sampleRate = 1}: {sampleRate?: number} = {}): CoefficientReading[] {
  if (text.length > limits.characters) {
    throw new FormatError(`The text has ${text.length} characters; the limit is ${limits.characters}.`);
  }
  const json = fromFilterJson(text);
  const lists = printedLists(json ?? text);
  const count = lists.flatMap(({rows}) => rows.flat()).length;
  if (count > limits.numbers) throw new FormatError(`There are ${count} numbers; the limit is ${limits.numbers}.`);
  const isRate = (name: string): boolean => /^(fs|sample_?rate)$/i.test(name);
  const rate = lists.find(({name}) => isRate(name))?.rows[0]?.[0].re ?? sampleRate;

  const readings: CoefficientReading[] = [];
  let failure: string | undefined;
  for (const candidate of statedSign(text, candidates(lists.filter(({name}) => !isRate(name))))) {
    if (candidate.fallback && readings.some(({filter}) => largestPoleRadius(filter) <= 1)) continue;
    try {
      const reading = read(candidate, rate, json !== undefined);
      if (!candidate.fallback || isStable(reading.filter)) readings.push(reading);
    } catch (error) {
      if (!(error instanceof RangeError || error instanceof FormatError)) throw error;
      failure ??= error.message;
    }
  }
  if (readings.length === 0) throw new FormatError(failure ?? "No filter was found.");
  return readings.sort((a, b) => Number(isStable(b.filter)) - Number(isStable(a.filter)));
}

/** The site's own tables are copied with their recursion in a comment, which leaves no doubt. */
function statedSign(text: string, all: Candidate[]): Candidate[] {
  const sign = /x\[n−k\] ([+−]) Σ/.exec(text)?.[1];
  const fitting = all.filter(({description}) => description.includes(sign === "+" ? "added" : "subtracted"));
  return sign && fitting.length > 0 ? fitting : all;
}

function read(candidate: Candidate, sampleRate: number, exact: boolean): CoefficientReading {
  const filter = candidate.build(() => 0, sampleRate);
  if (filter.gain === 0) throw new FormatError(`The numerator or the gain is zero: too few digits? ${moreDigits}`);
  const warnings: string[] = [];
  if (!isStable(filter)) warnings.push(`Not stable: a pole has the radius ${brief(largestPoleRadius(filter))}.`);
  const doubt = !exact && roundingDoubt(candidate, filter);
  if (doubt) warnings.push(`Too few digits? If these numbers were rounded, ${doubt}. ${moreDigits}`);
  return {description: candidate.description, filter, warnings};
}

const moreDigits = "Print them in full: “format long” in MATLAB, .tolist() in Python.";

/** An error this share of the peak gain is worth a warning: 80 dB down, about what 13 bits resolve. */
const harmless = 1e-4;

/** Signs that add up at 0, at half and at a quarter of the sample rate, where a polynomial is most sensitive. */
const nudges: Nudge[] = [() => 1, () => -1, (i) => (-1) ** i, (i) => -((-1) ** i), (i) => (-1) ** (i >> 1)];

/** Moves every number by as much as its rounding may have, and says what that does, if it matters. */
function roundingDoubt(candidate: Candidate, filter: DigitalFilter): string | undefined {
  const others = nudges.map((nudge) => candidate.build(nudge, filter.sampleRate));
  if (others.some((other) => isStable(other) !== isStable(filter)))
    return "the digits lost decide whether it is stable";
  const frequencies = probeFrequencies(filter.poles, 64, [0, 1]).map((turns) => turns * filter.sampleRate);
  const [own, ...moved] = [filter, ...others].map((each) => {
    const {magnitude, phase} = frequencyResponse(each, frequencies);
    return frequencies.map((_, i) => ({re: magnitude[i] * Math.cos(phase[i]), im: magnitude[i] * Math.sin(phase[i])}));
  });
  const peak = Math.max(...own.map(complex.abs));
  const error = Math.max(...moved.flatMap((values) => values.map((h, i) => complex.distance(h, own[i])))) / peak;
  if (error > 0.5) return "the response may be quite different";
  return error > harmless
    ? `the response may be off by ${Number((100 * error).toPrecision(1))} % of its peak`
    : undefined;
}

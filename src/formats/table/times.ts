import {FormatError, quote} from "../format-error.js";
import {secondsPer} from "../signal.js";
import type {TimeUnit} from "../signal.js";
import type {Column} from "./columns.js";
import type {Notes} from "./notes.js";
import {plainNumber} from "./numbers.js";
import type {DecimalMark} from "./numbers.js";
import {printedResolutions, unevenness} from "./spacing.js";
import type {Times} from "./spacing.js";
import {parseStamp} from "./stamps.js";
import type {DateOrder, Stamp} from "./stamps.js";
import {meaningOf} from "./vocabulary.js";

/** A column of numbers, in whatever unit it has. */
export function numericTimes(cells: string[], values: Float64Array, mark: DecimalMark, unit: TimeUnit): Times {
  const inSeconds = (value: number): number => value * secondsPer[unit];
  const resolutions = printedResolutions(cells.map((cell) => plainNumber(cell, mark)));
  return {values: values.map(inSeconds), resolutions: resolutions.map(inSeconds)};
}

/** The unit of a column of numbers, or the reason why it cannot be told. */
export function unitOf(column: Column, line: number, notes: Notes, warnings: string[]): TimeUnit | FormatError {
  const {heading, position, values = new Float64Array()} = column;
  const {unit, strangeUnit} = meaningOf(heading);
  if (unit) return unit;
  const name = heading ? `the time column ${quote(heading)}` : `column ${position + 1}, which looks like time,`;
  const ask = (cause: string): FormatError =>
    new FormatError(`${name} ${cause} Give its unit, or the sample rate.`, {line, option: "timeUnit"});
  if (strangeUnit) return ask(`has the unknown unit ${quote(strangeUnit)}.`);

  const step = (values[values.length - 1] - values[0]) / (values.length - 1);
  const agreeing = (Object.keys(secondsPer) as TimeUnit[]).find(
    (unit) => notes.rate && Math.abs(step * secondsPer[unit] * notes.rate.value - 1) < 0.1
  );
  if (!agreeing && values.every(Number.isInteger)) {
    return ask("has no unit, and its whole numbers may be seconds, milliseconds or counts.");
  }
  // A spreadsheet counts days from 1900, so these values are dates from 1954 to 2119.
  if (!agreeing && /date|stamp/i.test(heading) && values[0] > 2e4 && values[0] < 8e4) {
    return ask("has no unit, and may count days, as a spreadsheet does.");
  }
  if (notes.displayUnit && (agreeing ?? "s") === "s") {
    const {line, text} = notes.displayUnit;
    warnings.push(`Line ${line}: ${quote(text)} was taken for the unit of the display, and the times read as seconds.`);
  } else if (!agreeing) warnings.push(`Line ${line}: ${name} has no unit; it was read as seconds.`);
  return agreeing ?? "s";
}

/** A column of dates or times of day, or the reason why it cannot be read in just one way. */
export function stampTimes(cells: string[], lines: number[], warnings: string[]): Times | FormatError {
  const orders: DateOrder[] = /^\d{1,2}[-/]\d/.test(cells[0]) ? ["day/month", "month/day"] : ["day/month"];
  const parsed = orders.map((order) => ({order, stamps: cells.map((cell) => parseStamp(cell, order))}));
  const ask = (row: number, cause: string): FormatError =>
    new FormatError(`${quote(cells[row])} ${cause} Write times as 2025-12-31 23:59:59, or give the sample rate.`, {
      line: lines[row],
      option: "sampleRate"
    });
  if (parsed[0].stamps[0]?.vague) return ask(0, "may be hours and minutes, or minutes and seconds.");

  const readings = parsed.flatMap(({order, stamps}) =>
    stamps.every((stamp) => stamp !== undefined) ? [{order, times: sinceFirst(stamps)}] : []
  );
  if (readings.length === 0) {
    return ask(Math.max(...parsed.map(({stamps}) => stamps.indexOf(undefined))), "does not fit the dates above it.");
  }
  const [one, other] = readings;
  const differing = other ? one.times.values.findIndex((time, n) => time !== other.times.values[n]) : -1;
  if (differing < 0) return one.times;
  const even = readings.filter(({times}) => !unevenness(times, lines));
  if (even.length !== 1) return ask(differing, "may be day/month or month/day.");
  warnings.push(`The dates were read as ${even[0].order}, as only that order makes the time steps even.`);
  return even[0].times;
}

function sinceFirst(stamps: Stamp[]): Times {
  const [first] = stamps;
  const day = 86400;
  let midnights = 0;
  const values = Float64Array.from(stamps, ({seconds, fraction, hasDate}, n) => {
    if (!hasDate && n > 0 && stamps[n - 1].seconds - seconds > day / 2) ++midnights;
    // Rounded to picoseconds, so that the subtraction of fractions leaves no noise.
    return seconds - first.seconds + midnights * day + Math.round((fraction - first.fraction) * 1e12) / 1e12;
  });
  const finest = stamps.reduce((least, {resolution}) => Math.min(least, resolution), Infinity);
  return {values, resolutions: new Float64Array(stamps.length).fill(finest)};
}

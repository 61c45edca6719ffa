import {brief, FormatError, quote} from "../format-error.js";
import type {ReadOptions} from "../signal.js";
import type {Body} from "./body.js";
import type {Column, Roles} from "./columns.js";
import type {Notes} from "./notes.js";
import type {DecimalMark} from "./numbers.js";
import {isBlank} from "./rows.js";
import {rateOf, unevenness} from "./spacing.js";
import type {Times} from "./spacing.js";
import {numericTimes, stampTimes, unitOf} from "./times.js";

export interface Table extends Roles {
  body: Body;
  notes: Notes;
  mark: DecimalMark;
  /** The line of the headings, or else of the first data. */
  headingLine: number;
}

/** The rate that the table's times or notes state, or else the one given. Also makes sure that no sample is missing. */
export function findSampleRate(table: Table, options: ReadOptions, warnings: string[]): number {
  const {time, counter, notes, body} = table;
  if (counter) checkCounter(counter, body.lines);
  if (!counter && !time) checkUnbroken(body);
  const measured = time && body.lines.length > 1 ? measure(time, table, options, warnings) : undefined;
  const rate = measured ?? notes.rate?.value ?? options.sampleRate;
  if (rate !== undefined) return rate;
  const cause = time
    ? "one row cannot show a time step."
    : counter
      ? `column ${counter.position + 1} counts the samples but does not time them, and no note states their rate.`
      : "the data have no time column, and no note states their rate.";
  throw new FormatError(`${cause} Give the sample rate.`, {line: body.lines[0], option: "sampleRate"});
}

function measure(time: Column, table: Table, options: ReadOptions, warnings: string[]): number | undefined {
  const {body, notes, mark, headingLine} = table;
  const given = options.sampleRate;
  let times: Times | FormatError;
  let known = true;
  if (time.values) {
    const unit = options.timeUnit ?? unitOf(time, headingLine, notes, warnings);
    if (unit instanceof FormatError && given === undefined) throw unit;
    known = !(unit instanceof FormatError);
    times = numericTimes(time.cells, time.values, mark, unit instanceof FormatError ? "s" : unit);
  } else times = stampTimes(time.cells, body.lines, warnings);

  const fault = times instanceof FormatError ? times : unevenness(times, body.lines);
  if (fault && given === undefined) throw fault;
  if (fault || times instanceof FormatError) {
    const cause = fault?.reason.replace(/ (To take|Write times).*/, "");
    warnings.push(`${cause} The samples were taken as evenly spaced, at the rate given.`);
    return given;
  }
  if (!known) return given;

  const {rate, rough} = rateOf(times, given ?? notes.rate?.value);
  if (!(rate > 0 && rate < Infinity)) throw new FormatError("the times are out of range.", {line: body.lines[0]});
  if (rough) warnings.push(`The times are rounded or vary slightly; ${brief(rate)} Hz is the rate that fits them.`);
  if (notes.rate && Math.abs(notes.rate.value / rate - 1) > 1e-3) {
    const {line, value} = notes.rate;
    warnings.push(`Line ${line}: the note means ${brief(value)} Hz, but the times show ${brief(rate)} Hz and prevail.`);
  }
  return rate;
}

function checkCounter({values = new Float64Array()}: Column, lines: number[]): void {
  // Small counters wrap round to zero at a power of two.
  const wraps = (n: number): boolean => values[n] === 0 && values[n - 1] > 6 && Math.log2(values[n - 1] + 1) % 1 === 0;
  const n = values.findIndex((value, n) => n > 0 && value !== values[n - 1] + 1 && !wraps(n));
  if (n < 0) return;
  throw new FormatError(`there is a gap: the count of samples jumps from ${values[n - 1]} to ${values[n]}.`, {
    line: lines[n]
  });
}

function checkUnbroken({interruption}: Body): void {
  if (!interruption) return;
  const what = isBlank(interruption) ? "an empty line" : `${quote(interruption.cells.join(" "))} is no number, and`;
  throw new FormatError(`${what} leaves a gap in the samples. Fill it in, or remove the line if nothing is missing.`, {
    line: interruption.line
  });
}

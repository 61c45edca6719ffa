import type {Complex, Filter} from "../../dsp/index.js";
import {maxColumns, maxRoots, maxRows, maxSeries, maxTextLength} from "../limits.js";
import {inspect, isComplex} from "./inspect.js";
import type {Output} from "./output.js";
import {isSignal, Plot, plot} from "./plot.js";

type Fields = Record<string, unknown>;

/** An array this short is more likely coefficients than a signal, so its numbers are listed. */
const listedLength = 24;
const shortestPlot = 8;
const maxParts = 12;

/** Decides how a value is shown: a filter by its plots, a signal as a chart, records as a table, the rest as text. */
export function describe(value: unknown, depth: number = 2): Output[] {
  if (value instanceof Plot) return [value.output];
  if (isFilter(value)) return [describeFilter(value)];
  if (isSignal(value)) {
    const chart = value.length >= shortestPlot ? [plot(value).output] : [];
    return value.length <= listedLength ? [...chart, text(inspect(value))] : chart;
  }
  if (isTable(value)) return [describeTable(value)];
  if (depth > 0 && (Array.isArray(value) ? value.length <= maxParts : isFields(value))) {
    const outputs = describeParts(Object.entries(value as Fields), depth - 1);
    if (outputs.some(({kind}) => kind !== "text")) return outputs;
  }
  return [text(typeof value === "string" ? value : inspect(value))];
}

/** A few words on a value, for a cell that only declares it. */
export function summarize(value: unknown): string {
  if (value instanceof Plot) return "a plot";
  if (isFilter(value)) return `a filter of order ${Math.max(value.poles.length, value.zeros.length)}`;
  if (isSignal(value) && value.length >= shortestPlot) return `${value.length} numbers`;
  const line = inspect(value, 1).replace(/\n\s*/g, " ");
  return line.length > 100 ? `${line.slice(0, 100)}…` : line;
}

export function text(content: string): Output {
  return {kind: "text", text: content.length > maxTextLength ? `${content.slice(0, maxTextLength - 1)}…` : content};
}

/** Each entry under its name; signals of one length share a chart. */
function describeParts(entries: [string, unknown][], depth: number): Output[] {
  if (entries.length > maxParts) return [];
  const signals = entries.filter((entry): entry is [string, number[]] => {
    return isSignal(entry[1]) && entry[1].length > listedLength;
  });
  const alike = signals.length <= maxSeries && signals.every(([, {length}]) => length === signals[0][1].length);
  const together: [string, unknown][] = signals.length > 1 && alike ? signals : [];
  return entries.flatMap((entry) => {
    if (entry === together[0]) return [plot(Object.fromEntries(signals)).output];
    if (together.includes(entry)) return [];
    const [name, value] = entry;
    return describe(value, depth).map((output) => ({
      ...output,
      title: output.title ? `${name}.${output.title}` : name
    }));
  });
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function isFilter(value: unknown): value is Filter {
  if (!isFields(value) || typeof value.gain !== "number") return false;
  const isRoot = (root: Complex): boolean => typeof root?.re === "number" && typeof root.im === "number";
  return (
    (value.domain === "s" || (value.domain === "z" && typeof value.sampleRate === "number")) &&
    [value.zeros, value.poles].every((roots) => Array.isArray(roots) && roots.every(isRoot))
  );
}

function describeFilter(filter: Filter): Output {
  const {zeros, poles, gain} = filter;
  if (zeros.length > maxRoots || poles.length > maxRoots) {
    return text(`A filter of ${zeros.length} zeros and ${poles.length} poles; up to ${maxRoots} of each are drawn.`);
  }
  const numbers = [gain, filter.domain === "z" ? filter.sampleRate : 1];
  for (const {re, im} of [...zeros, ...poles]) numbers.push(re, im);
  return numbers.every(Number.isFinite) ? {kind: "filter", filter} : text(inspect(filter));
}

function isTable(value: unknown): value is Fields[] {
  if (!Array.isArray(value) || value.length === 0) return false;
  const isShortRow = (row: unknown): boolean => {
    if (!Array.isArray(row) && !isSignal(row)) return false;
    return row.length <= maxColumns && (isSignal(row) || row.every((field) => typeof field !== "object"));
  };
  const rows = Array.from(value.slice(0, maxRows));
  const areRows = rows.every((row) => isFields(row) && !isFilter(row)) || rows.every(isShortRow);
  return areRows && rows.some((row) => Object.keys(row).length > 0);
}

function describeTable(records: Fields[]): Output {
  const shown = records.slice(0, maxRows);
  const names = [...new Set(shown.flatMap((record) => Object.keys(record)))];
  const columns = names.slice(0, maxColumns);
  const notes = [
    records.length > maxRows ? `The first ${maxRows} of ${records.length} rows.` : "",
    names.length > maxColumns ? `The first ${maxColumns} of ${names.length} columns.` : ""
  ];
  const rows = shown.map((record) => columns.map((name) => (Object.hasOwn(record, name) ? field(record[name]) : "")));
  return {kind: "table", columns, rows, note: notes.join(" ").trim() || undefined};
}

function field(value: unknown): number | string {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (typeof value === "string") return value.length > 200 ? `${value.slice(0, 200)}…` : value;
  if (!isComplex(value)) return summarize(value);
  const [re, im] = [value.re, Math.abs(value.im)].map((part) => Number(part.toPrecision(6)));
  return `${re} ${value.im < 0 ? "−" : "+"} ${im}j`;
}

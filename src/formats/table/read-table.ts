import {FormatError} from "../format-error.js";
import {checkChannels, signalLimits} from "../limits.js";
import type {ReadOptions, Signal} from "../signal.js";
import {readBody} from "./body.js";
import {assignRoles} from "./columns.js";
import {decodeText} from "./decode-text.js";
import {readHeadings} from "./headings.js";
import {findLayout} from "./layout.js";
import {readNotes} from "./notes.js";
import {decimalMark, readNumbers} from "./numbers.js";
import {visitRows} from "./rows.js";
import type {Row} from "./rows.js";
import {findSampleRate} from "./sample-rate.js";
import {findSeparator} from "./separator.js";

/** The layout is worked out from the head of the file: so many lines, or characters if that is less. */
const head = {lines: 2000, characters: 500_000};
const longestLine = 20_000;

export function readTable(bytes: Uint8Array, options: ReadOptions): Signal {
  const warnings: string[] = [];
  const text = decodeText(bytes, options.encoding, warnings);
  const firstLines = headLines(text);
  const separator = findSeparator(firstLines, options.decimal);
  const rows: Row[] = [];
  visitRows(text, separator, (row) => rows.push(row) < firstLines.length);

  const layout = findLayout(rows);
  checkChannels(layout.columns.length - 1);
  const headings = readHeadings(rows, layout, separator, warnings);
  const names = layout.columns.map(({position}, i) => headings.names[i] || `Column ${position + 1}`);
  const body = readBody(text, separator, layout, names, warnings);

  const numeric = body.cells.filter((_, i) => layout.columns[i].kind === "number");
  const mark = options.decimal ?? decimalMark(numeric, body.lines, separator, warnings);
  const columns = layout.columns.map(({position, kind}, i) => ({
    position,
    heading: headings.names[i],
    cells: body.cells[i],
    values: kind === "number" ? readNumbers(body.cells[i], body.lines, mark) : undefined
  }));
  const roles = assignRoles(columns, options);
  const channels = columns.flatMap((column, i) =>
    column.values && roles.signals.includes(column) ? [{name: names[i], samples: column.values}] : []
  );
  if (channels.length === 0)
    throw new FormatError("there are times, but no samples beside them.", {line: body.lines[0]});

  const notes = readNotes(rows, layout.start);
  const table = {...roles, body, notes, mark, headingLine: headings.line ?? body.lines[0]};
  return {sampleRate: findSampleRate(table, options, warnings), channels, warnings};
}

/** Also holds the whole text to the limits on lines. */
function headLines(text: string): string[] {
  const lines: string[] = [];
  for (let start = 0, line = 1; start < text.length; ++line) {
    const end = text.indexOf("\n", start) + 1 || text.length + 1;
    if (line > signalLimits.tableLines) {
      throw new FormatError(`The table has more than ${signalLimits.tableLines / 1e6} million lines, the limit.`);
    }
    if (end - start > longestLine) {
      throw new FormatError(`more than ${longestLine} characters. A table has one sample to a line.`, {line});
    }
    if (line <= head.lines && start < head.characters) lines.push(text.slice(start, end - 1));
    start = end;
  }
  if (lines.length === 0) throw new FormatError("The file is empty.");
  return lines;
}

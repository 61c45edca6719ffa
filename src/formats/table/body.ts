import {FormatError, quote} from "../format-error.js";
import {holds} from "./layout.js";
import type {Layout} from "./layout.js";
import {isMissing, isNumber} from "./numbers.js";
import {isBlank, visitRows} from "./rows.js";
import type {Row} from "./rows.js";

export interface Body {
  /** For each column of the layout, its cells. */
  cells: string[][];
  /** For each sample, its line. */
  lines: number[];
  /** The first row amid the data that holds no value: harmless only if a time column shows that nothing is missing. */
  interruption?: Row;
}

export function readBody(text: string, separator: string, layout: Layout, names: string[], warnings: string[]): Body {
  const {columns, start} = layout;
  const body: Body = {cells: columns.map(() => []), lines: []};
  const beyond = columns[columns.length - 1].position + 1;
  const fault = (row: Row): FormatError => {
    const index = columns.findIndex((column) => !holds(row, column));
    const cell = row.cells[columns[index].position] ?? "";
    const what =
      cell === "" ? "has no value" : `holds ${quote(cell)}, which is not a ${kindNames[columns[index].kind]}`;
    const remedy = isMissing(cell) ? " A filter needs every sample: fill the gap, or cut the table there." : "";
    return new FormatError(`${quote(names[index])} ${what}.${remedy}`, {line: row.line});
  };

  // Rows since the last complete one. Whether they are a fault or a footer depends on whether more data follow.
  let skipped: Row | undefined, note: Row | undefined, partial: Row | undefined, unfinished: Row | undefined;
  let index = 0;
  visitRows(text, separator, (row) => {
    if (index++ < start) return;
    if (!columns.every((column) => holds(row, column))) {
      skipped ??= row;
      if (!isBlank(row)) note ??= row;
      if (columns.some((column) => holds(row, column))) partial ??= row;
      if (holds(row, columns[0])) unfinished ??= row;
      return;
    }
    if (partial) throw fault(partial);
    if (note && body.lines.length === 0) throw fault(note);
    if (isNumber(row.cells[beyond] ?? "")) {
      throw new FormatError(`there are more values than the ${columns.length} of most lines.`, {line: row.line});
    }
    body.interruption ??= skipped;
    skipped = note = undefined;
    columns.forEach(({position}, i) => body.cells[i].push(row.cells[position]));
    body.lines.push(row.line);
  });

  if (unfinished && unfinished.line !== text.split("\n").length) throw fault(unfinished);
  if (note) {
    const content = quote(note.cells.filter(Boolean).join(" "));
    warnings.push(`Line ${note.line}: ${content} is not a full row of data. It was left out, with all that follows.`);
  }
  return body;
}

const kindNames = {number: "number", stamp: "date or time"};

import {FormatError, quote} from "../format-error.js";
import {isMissing, isNumber} from "./numbers.js";
import {isBlank} from "./rows.js";
import type {Row} from "./rows.js";
import {isStamp} from "./stamps.js";

export type CellKind = "number" | "stamp";

/** Where the data lie among the notes above and beside them. */
export interface Layout {
  /** Positions count from 0. */
  columns: {position: number; kind: CellKind}[];
  /** The index of the first row of data. */
  start: number;
}

export function cellKind(cell: string): CellKind | undefined {
  return isNumber(cell) ? "number" : isStamp(cell) ? "stamp" : undefined;
}

export function holds({cells}: Row, {position, kind}: Layout["columns"][number]): boolean {
  return cellKind(cells[position] ?? "") === kind;
}

export function findLayout(rows: Row[]): Layout {
  const columns = commonestColumns(rows);
  const isComplete = (row: Row): boolean => columns.every((column) => holds(row, column));
  const isHeading = ({cells}: Row): boolean =>
    columns.every(({position}) => !isMissing(cells[position] ?? "") && !cellKind(cells[position]));

  let start = rows.findIndex(isComplete);
  // Numbers that stand above a full row of names are settings, not samples.
  const heading = columns.length > 1 ? rows.slice(start, start + 4).findIndex(isHeading) : -1;
  if (heading > 0 && !rows.slice(0, start).some(isHeading)) {
    const below = rows.findIndex((row, i) => i > start + heading && isComplete(row));
    if (below >= 0) start = below;
  }
  // A first row with a gap in it must not pass for a heading.
  while (start > 0 && isFaultyData(rows[start - 1], columns)) --start;
  return {columns, start};
}

/** Notes hold numbers too, but few, beside text, and not in the same places row after row. */
function commonestColumns(rows: Row[]): Layout["columns"] {
  const patterns = new Map<string, {columns: Layout["columns"]; weight: number}>();
  for (const {cells} of rows) {
    const kinds = cells.map(cellKind);
    const columns = kinds.flatMap((kind, position) => (kind ? [{position, kind}] : []));
    const labelled = !kinds[cells.findIndex((cell) => cell !== "")];
    const key = JSON.stringify(columns);
    patterns.set(key, {columns, weight: (patterns.get(key)?.weight ?? 0) + columns.length * (labelled ? 0.1 : 1)});
  }
  const [best] = [...patterns.values()].sort((a, b) => b.weight - a.weight);
  if (best?.weight > 0) return best.columns;
  const example = rows.findLast(({cells}) => cells.some((cell) => /^\W?\d/.test(cell)));
  if (!example) throw new FormatError("The file holds no numbers.");
  throw new FormatError(
    `no column of plain numbers was found in ${quote(example.cells.join(" "))}. Units belong in the heading.`,
    {line: example.line}
  );
}

function isFaultyData(row: Row, columns: Layout["columns"]): boolean {
  if (isBlank(row)) return false;
  const cells = columns.map(({position}) => row.cells[position] ?? "");
  // pandas heads unnamed columns ",0,1,2".
  if (cells[0] === "" && cells.slice(1).every((cell, i) => cell === String(i))) return false;
  if (holds(row, columns[0])) return row.cells.length > columns[columns.length - 1].position;
  if (cells.length > 1 && /\d[.,]\d/.test(cells[0]) && cells.slice(1).every((cell) => isNumber(cell))) return true;
  return cells.every((cell) => isMissing(cell) || isNumber(cell)) && cells.some((cell) => /[a-z\d]/i.test(cell));
}

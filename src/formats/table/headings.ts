import {FormatError, quote} from "../format-error.js";
import type {Layout} from "./layout.js";
import {isBlank, noSeparator} from "./rows.js";
import type {Row} from "./rows.js";
import {timeUnit} from "./vocabulary.js";

export interface Headings {
  /** For each column of the layout; "" where there is none. A unit from a row of its own is added in brackets. */
  names: string[];
  line?: number;
}

const bracketed = /^[([].*[)\]]$/;
const commonUnit = /^([munµμk]?[VAWgNT]|volts?|sequence|m\/s.*|°?C|k?Pa|%)?$/i;

export function readHeadings(rows: Row[], {columns, start}: Layout, separator: string, warnings: string[]): Headings {
  const above = rows
    .slice(0, start)
    .filter((row) => !isBlank(row) && !/^[-=_#*\s]+$/.test(row.cells.join("")) && !/^sep=/i.test(row.cells[0]))
    .map((row) => tidy(row, separator));
  const pick = ({cells}: Row): string[] => columns.map(({position}) => cells[position] ?? "");
  const width = rows[start].cells.length;
  const fits = (row: Row | undefined): row is Row =>
    row !== undefined &&
    (separator === " "
      ? row.cells.length === width
      : pick(row).filter(Boolean).length >= Math.min(2, columns.length)) &&
    !(separator === noSeparator && /[:=]/.test(row.cells[0]));

  const [last, before] = [above.at(-1), above.at(-2)];
  const indexed = last !== undefined && columns.length === 2 && pick(last)[0] === "" && pick(last)[1] !== "";
  if (!fits(last) && !indexed) return {names: columns.map(() => "")};
  const units = pick(last);
  const isUnits = units.every((cell) => bracketed.test(cell) || commonUnit.test(cell)) || timeUnit(units[0]);
  const heading = isUnits && fits(before) ? before : last;
  const names = pick(heading).map((name, i) =>
    heading === last || units[i] === "" ? name : `${name} (${units[i].replace(/^[([]|[)\]]$/g, "")})`
  );

  if (columns.length === 1) doubtFirstSample(rows[start - 1], warnings);

  const whole = rows.slice(start).every(({cells}) => cells.every((cell) => !cell.includes(".")));
  if (separator === "," && whole && heading.cells.length < columns.length) {
    throw new FormatError(
      `there are ${columns.length} values under ${heading.cells.length} names. If commas mark decimals as well as ` +
        "columns, save the table with semicolons or tabs between its columns.",
      {line: rows[start].line}
    );
  }
  heading.cells.forEach((name, position) => {
    const used = columns.some((column) => column.position === position);
    if (name && !used && rows.slice(start).some(({cells}) => cells[position])) {
      warnings.push(`The column ${quote(name)} was left out, as it does not hold a number on every line.`);
    }
  });
  return {names, line: heading.line};
}

/** In a bare column, nothing but its look tells a heading from a faulty first sample. */
function doubtFirstSample(above: Row, warnings: string[]): void {
  const text = above.cells.join(" ");
  if (isBlank(above)) warnings.push(`Line ${above.line} is empty; it was not counted as a sample.`);
  else if (/^\d|\d[.,]\d/.test(text)) warnings.push(`Line ${above.line}: ${quote(text)} was taken for a heading.`);
}

/** Drops a comment sign, and where spaces separate, keeps a unit with its name. */
function tidy({line, cells}: Row, separator: string): Row {
  const names = cells.map((cell, i) =>
    (i === 0 ? cell.replace(/^(#|%|\/\/)\s*(?=\S)/, "") : cell).replace(/\s+/g, " ")
  );
  if (separator !== " ") return {line, cells: names};
  const words = names.join("\n").replace(/^(#|%|\/\/)\n/, "");
  return {line, cells: words.replace(/\n(?=[([])|(?<=,)\n/g, " ").split("\n")};
}

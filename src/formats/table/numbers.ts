import {FormatError, quote} from "../format-error.js";

export type DecimalMark = "." | ",";

function numberPattern(mark: string, group: string): RegExp {
  const whole = `(?:\\d+|[1-9]\\d{0,2}(?:[${group}]\\d{3})+|[1-9]\\d{0,2}(?:[ \u00a0\u202f\u2009'’]\\d{3})+)`;
  return new RegExp(`^[-+−–]?(?:${whole}(?:[${mark}]\\d*)?|[${mark}]\\d+)(?:[eEdD][-+−]?\\d+)?$`);
}

const patterns = {".": numberPattern(".", ","), ",": numberPattern(",", ".")};

/** Whether the cell is a number under the given decimal mark, or else under either. */
export function isNumber(cell: string, mark?: DecimalMark): boolean {
  if (cell.length > 400) return false;
  return mark ? patterns[mark].test(cell) : patterns["."].test(cell) || patterns[","].test(cell);
}

/** What programs write where they have no value. */
export function isMissing(cell: string): boolean {
  return /^(|[-+]?(nan|inf(inity)?)|n\/?a|null|none|[-–—?*]+|#[a-z/0]+[!?]?)$/i.test(cell);
}

/** A cell that is a number under `mark`, as JavaScript would write it. */
export function plainNumber(cell: string, mark: DecimalMark): string {
  if (mark === "." && /^[-+\d.eE]+$/.test(cell)) return cell;
  return cell
    .replace(mark === "." ? /[,\s'’]/g : /[.\s'’]/g, "")
    .replace(",", ".")
    .replace(/[−–]/g, "-")
    .replace(/d/i, "e");
}

export function readNumbers(cells: string[], lines: number[], mark: DecimalMark): Float64Array {
  const values = new Float64Array(cells.length);
  cells.forEach((cell, row) => {
    if (!isNumber(cell, mark)) {
      const name = mark === "." ? "point" : "comma";
      throw new FormatError(`${quote(cell)} does not fit the decimal ${name} of the rest.`, {line: lines[row]});
    }
    values[row] = Number(plainNumber(cell, mark));
    if (!Number.isFinite(values[row])) throw new FormatError(`${quote(cell)} is too large.`, {line: lines[row]});
  });
  return values;
}

/** Any number that can be read in only one way settles the mark. Only the likes of 1.234 and 1,234 cannot. */
export function decimalMark(columns: string[][], lines: number[], separator: string, warnings: string[]): DecimalMark {
  let doubt: {cell: string; line: number; amongIntegers: boolean} | undefined;
  for (const cells of columns) {
    for (const [row, cell] of cells.entries()) {
      if (!isNumber(cell, ",")) return ".";
      if (!isNumber(cell, ".")) return ",";
      if (/[.,]/.test(cell)) doubt ??= {cell, line: lines[row], amongIntegers: cells.some((c) => !/[.,]/.test(c))};
    }
  }
  if (!doubt) return ".";
  const {cell, line, amongIntegers} = doubt;
  if (cell.includes(".") && separator === ",") return ".";
  if (cell.includes(".") && separator !== ";" && !amongIntegers) {
    warnings.push(`Line ${line}: the point in ${quote(cell)} was read as a decimal point, not as marking thousands.`);
    return ".";
  }
  throw new FormatError(
    `${quote(cell)} may be ${plainNumber(cell, ".")} or ${plainNumber(cell, ",")}, and no other number tells which. ` +
      "Give the decimal mark.",
    {line, option: "decimal"}
  );
}

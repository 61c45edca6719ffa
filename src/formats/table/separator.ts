import {FormatError, quote} from "../format-error.js";
import {cellKind} from "./layout.js";
import {isNumber} from "./numbers.js";
import type {DecimalMark} from "./numbers.js";
import {noSeparator, splitLine} from "./rows.js";

/** In order of preference: a comma or a space may also be part of a number. */
const separators = ["\t", ";", "|", ",", " "];

/** Each line votes for the separator that leaves the most of it as values. */
export function findSeparator(lines: string[], decimal?: DecimalMark): string {
  const declared = /^"?sep=(.)"?$/i.exec(lines[0])?.[1];
  if (declared && separators.includes(declared)) return declared;

  const votes = new Map<string, number>([[noSeparator, 0]]);
  for (const line of lines) {
    const [separator, share] = bestSplit(line);
    votes.set(separator, (votes.get(separator) ?? 0) + share ** 4);
  }
  const [[winner]] = [...votes].sort((a, b) => b[1] - a[1]);
  return (winner === "," || winner === " ") && isOneColumn(lines, winner, decimal) ? noSeparator : winner;
}

function bestSplit(line: string): [separator: string, share: number] {
  let best: [string, number] = [noSeparator, 0];
  if (!/\d/.test(line)) return best;
  for (const separator of [...separators, noSeparator]) {
    const cells = splitLine(line, separator);
    if (cells.length < 2 && separator !== noSeparator) continue;
    const share = cells.filter(cellKind).join("").length / cells.join("").length;
    if (share > best[1]) best = [separator, share];
  }
  return best;
}

/** Lines such as "3,25" are one column with a decimal comma, or two columns of whole numbers. */
function isOneColumn(lines: string[], separator: string, decimal?: DecimalMark): boolean {
  const texts = lines.map((line) => line.trim());
  const first = texts.findIndex((text) => isNumber(text));
  const numeric = texts.filter((text) => splitLine(text, separator).every((cell) => isNumber(cell)));
  if (first < 0 || numeric.length === 0 || !numeric.every((text) => isNumber(text))) return false;
  const rows = numeric.map((text) => text.split(separator));
  if (separator === "," && decimal) {
    return decimal === "," ? numeric.every((text) => isNumber(text, ",")) : rows.some(hasLeadingZero);
  }

  const heading = texts.slice(0, first).findLast((text) => text !== "");
  const names = heading === undefined ? [] : splitLine(heading, separator);
  const step = Number(rows[1]?.[0]) - Number(rows[0][0]);
  const counts = rows.length >= 4 && step > 0 && rows.every(([cell], n) => Number(cell) === +rows[0][0] + n * step);
  if (counts) return false;
  const broken = rows.some((cells) => hasLeadingZero(cells) || cells[0] === "-0");
  const ragged = rows.some((cells) => cells.length !== rows[0].length);
  if (separator === " ") return broken;
  // "Voltage, V" is one name with its unit; "left,right" is two names.
  const twoNames = names.length > 1 && !/, /.test(heading ?? "");
  if (twoNames && !broken) return false;
  if (!twoNames && (broken || ragged)) return true;
  throw new FormatError(
    `${quote(texts[first])} may be one number with a decimal comma, or two columns. Give the decimal mark: ` +
      "a comma for one column, a point for two.",
    {line: first + 1, option: "decimal"}
  );
}

function hasLeadingZero(cells: string[]): boolean {
  return cells.slice(1).some((cell) => /^0\d/.test(cell));
}

import {FormatError, quote} from "../format-error.js";
import {nameColumns, stripSurroundings} from "./surroundings.js";

export interface Printed {
  re: number;
  im: number;
  /** The most that rounding to its printed digits can have changed it; 0 if it looks exact. */
  doubt: number;
  /** Whether it was printed without an exponent. */
  fixedPoint: boolean;
}

/** A number, vector or matrix as a program printed it, with the name it was given, or "". */
export interface PrintedList {
  name: string;
  line: number;
  rows: Printed[][];
}

const unsigned = String.raw`(?:\d+\.?\d*|\.\d+)(?:[ed][-+]?\d+)?`;
const token = new RegExp(
  [
    String.raw`(?<name>[a-z_]\w*)(?:\[\w*\])*["']?[ \t]*[=:]`,
    String.raw`(?<indexed>[ab]\d+)(?=[ \t]+[-+.\d])`,
    String.raw`(?<bracketed>(?<!\w)\(${unsigned}\))`,
    String.raw`columns? (?<column>\d+)(?: (?:through|and|to) \d+)?:?`,
    String.raw`(?<scale>${unsigned})[ \t]*\*`,
    String.raw`(?<re>[-+]?${unsigned})(?:[ \t]*(?<im>[-+][ \t]*${unsigned})[ij]|(?<imaginary>[ij])|f)?(?![\w.])`,
    String.raw`(?<open>[[{])|(?<close>[\]}])|(?<end>[;\n])|(?<other>[^\s,()"'[\]{};]+)`
  ].join("|"),
  "gi"
);
const decoration = /^((np\.|numpy\.)?(array|float\d*|complex\d*)|const|static|double|let|var)$/;

/** Takes the numbers out of what Python, MATLAB, Octave, C or a book shows. */
export function printedLists(text: string): PrintedList[] {
  const lists: PrintedList[] = [];
  let list: PrintedList | undefined;
  let [line, depth, scale, row, filled, nested] = [1, 0, 1, 0, false, false];
  const begin = (name: string): PrintedList => {
    [scale, row, filled, nested] = [1, 0, false, false];
    lists.push((list = {name, line, rows: []}));
    return list;
  };

  for (const {groups = {}, 0: whole} of nameColumns(stripSurroundings(text)).matchAll(token)) {
    const {name = groups.indexed, column, re, im, imaginary, open, close, end, other} = groups;
    if (name) {
      begin(name);
      depth = 0;
    } else if (groups.scale) scale = Number(groups.scale);
    // A wide matrix is printed in blocks of columns, each of which starts again at the top row.
    else if (column) [row, filled] = [0, false];
    else if (re) {
      const value = imaginary ? printed("0", re, scale) : printed(re, im, scale);
      if (!Number.isFinite(value.re + value.im)) throw new FormatError(`${quote(whole)} is too large.`, {line});
      ((list ?? begin("")).rows[row] ??= []).push(value);
      filled = true;
    } else if (open) {
      if (depth++ === 0 && (!list || list.rows.length > 0)) begin("");
      nested ||= depth > 1;
    } else if (close || end) {
      // NumPy wraps long rows, so inside double brackets only a bracket ends one.
      if (filled && !(nested && end)) [row, filled] = [row + 1, false];
      if (close && (depth = Math.max(0, depth - 1)) === 0) list = undefined;
      if (end === "\n") ++line;
    } else if (groups.bracketed) {
      throw new FormatError(`${quote(whole)} may be a negative number. Write it with a sign, or without brackets.`, {
        line
      });
    } else if (/^(\.\.\.|…)$/.test(other)) {
      throw new FormatError("the list is abridged with “...”. Print all of it.", {line});
    } else if (!decoration.test(other)) throw new FormatError(`${quote(other)} is not a number.`, {line});
  }
  return lists.map(shareDoubt);
}

function printed(re: string, im: string | undefined, scale: number): Printed {
  const value = (text = "0"): number => Number(text.replace(/\s/g, "").replace(/d/i, "e")) * scale;
  const doubt = (text = "0"): number => {
    const [, decimals = "", exponent = 0] = /\.(\d*)(?:[ed](.+))?/i.exec(text) ?? [];
    const exact = decimals === "" || (Number.isInteger(value(text)) && (value(text) !== 0 || exponent !== 0));
    return exact ? 0 : 0.5 * 10 ** (Number(exponent) - decimals.length) * scale;
  };
  return {re: value(re), im: value(im), doubt: Math.max(doubt(re), doubt(im)), fixedPoint: !/[ed]/i.test(re)};
}

/** Python drops trailing zeros, so 0.5 beside 0.12345678 is known to eight decimals too. */
function shareDoubt(list: PrintedList): PrintedList {
  const isFixed = ({fixedPoint, doubt}: Printed): boolean => fixedPoint && doubt > 0;
  const least = Math.min(
    ...list.rows
      .flat()
      .filter(isFixed)
      .map(({doubt}) => doubt)
  );
  const rows = list.rows.map((row) => row.map((value) => (isFixed(value) ? {...value, doubt: least} : value)));
  return {...list, rows};
}

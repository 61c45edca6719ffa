import Papa from "papaparse";
import {FormatError} from "../format-error.js";

export interface Row {
  /** Counted from 1. */
  line: number;
  cells: string[];
}

/** The separator of a table with one column: a character that no text holds. */
export const noSeparator = "\u001f";

/** Calls `visit` on each row until it returns false. A space as `separator` stands for any run of spaces and tabs. */
export function visitRows(text: string, separator: string, visit: (row: Row) => boolean | void): void {
  let line = 1;
  const config: Papa.ParseConfig<string[]> & {chunkSize: number} = {
    // Without chunks the parser splits the whole text into lines before it visits the first.
    chunkSize: 2 ** 18,
    delimiter: separator,
    newline: "\n",
    step({data, errors}, parser) {
      const breaks = data.reduce((sum, cell) => sum + (cell.includes("\n") ? cell.split("\n").length - 1 : 0), 0);
      if (errors.length > 0 && breaks > 0) throw new FormatError("a quotation mark is never closed.", {line});
      if (visit({line, cells: data.map(clean)}) === false) parser.abort();
      line += 1 + breaks;
    }
  };
  Papa.parse(separator === " " ? text.replace(/[ \t]+/g, " ").replace(/^ | $/gm, "") : text, config);
}

export function splitLine(line: string, separator: string): string[] {
  if (separator === " ") line = line.trim().replace(/[ \t]+/g, " ");
  const cells = line.includes('"') ? Papa.parse<string[]>(line, {delimiter: separator}).data[0] : line.split(separator);
  return cells.map(clean);
}

/** Drops padding, the quotes that a parser leaves after a space, and a spreadsheet's ways of forcing text. */
function clean(cell: string): string {
  const text = cell.trim();
  return /^[="']/.test(text) ? text.replace(/^=?"(.*)"$|^'(.*?)'?$/, "$1$2").trim() : text;
}

export function isBlank({cells}: Row): boolean {
  return cells.every((cell) => cell === "");
}

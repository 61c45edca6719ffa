import Papa from "papaparse";

export type Cell = string | number | undefined;

/**
 * An apostrophe goes before whatever a spreadsheet would take for a formula: at the start of a cell, and after a
 * comma, semicolon, tab or line break, where a spreadsheet that expects another separator would start a new one.
 */
function defuse(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n]/gu, "")
    .replace(/^(?=\s*[=+\-@＝＋－＠]|\t)/, "'")
    .replace(/([,;\t\n])(?=[=+\-@])/g, "$1'");
}

/** CSV for a spreadsheet. The byte-order mark is how Excel tells UTF-8 from the local code page. */
export function toCsv(rows: readonly (readonly Cell[])[], decimalComma = false): string {
  const format = (cell: Cell): string =>
    typeof cell === "number" ? String(cell).replace(".", decimalComma ? "," : ".") : defuse(cell ?? "");
  const cells = rows.map((row) => row.map(format));
  const quotes = (text: string): boolean => /[;,\t]/.test(text) && !/^\d+,\d+$/.test(text);
  return `\ufeff${Papa.unparse(cells, {delimiter: decimalComma ? ";" : ",", quotes})}\r\n`;
}

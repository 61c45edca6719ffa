import {FormatError} from "../format-error.js";

/** Removes comments, prompts and commands, and keeps the count of lines. */
export function stripSurroundings(text: string): string {
  const decimalCommas =
    !text.includes(".") && !/\d,\d+,\d/.test(text) && /\d,\d+(e\S+)?([ \t;]+-?\d+,\d|\s+[ab]\d)/i.test(text);
  return (decimalCommas ? text.replace(/(?<=\d),(?=\d)/g, ".") : text)
    .replace(/\r\n?/g, "\n")
    .replace(/[−–]/g, "-")
    .replace(/[₀-₉]/g, (digit) => digit.normalize("NFKC"))
    .replace(/\/\*[^]*?(\*\/|$)/g, (comment) => comment.replace(/.+/g, ""))
    .replace(/(#(?![A-Z]+[/!?])|%|\/\/|```).*|dtype=[\w.]+|\b([ab])(?:\[(\d+)\])(?=[ \t]*=[ \t]*[-+.\d])/g, "$2$3")
    .replace(/\.\.\.[ \t]*\n(.*)/g, " $1\n")
    .split("\n")
    .map(stripCommand)
    .join("\n");
}

function stripCommand(line: string): string {
  const prompt = /^\s*(>>>?|octave:\d+>|In ?\[\d+\]:)/.exec(line)?.[0] ?? "";
  const rest = line.slice(prompt.length).replace(/^\s*Out ?\[\d+\]:/, "");
  const shown = /^\s*(?:print\(|disp\()?(\w+)\)?\s*$/.exec(rest)?.[1];
  if (prompt && shown) return `${shown} =`;
  const calls = /\w\(/.test(rest.replace(/(array|float\d*|complex\d*)\(/g, ""));
  return calls || /^\s*(import|from|format|pkg) /.test(rest) ? "" : rest;
}

/** Under a heading such as "b0,b1,b2,a1,a2", gives each number the name of its column. */
export function nameColumns(text: string): string {
  const cellsOf = (line: string): string[] => line.split(/[\s,;"]+/).filter(Boolean);
  let names: string[] | undefined;
  const lines = text.split("\n").map((line, index) => {
    const cells = cellsOf(line);
    if (cells.length > 1 && cells.every((cell) => /^[ab]\d+$/i.test(cell))) names = cells;
    if (!names || cells.length === 0 || line.includes("=")) return line;
    if (cells === names) return "";
    if (cells.length !== names.length) {
      throw new FormatError(`there are ${cells.length} values under ${names.length} names.`, {line: index + 1});
    }
    return names.map((name, i) => `${name} = ${cells[i]}`).join(" ");
  });
  return lines.join("\n");
}

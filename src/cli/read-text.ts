import {readFile} from "node:fs/promises";
import {UserError} from "./user-error.js";

/** Reads UTF-8 or UTF-16, with or without a byte-order mark, and turns every kind of line end into \n. */
export async function readText(file: string): Promise<string> {
  const bytes = await readFile(file);
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
  const line = text.split("\n").findIndex((row) => row.includes("\ufffd") || row.includes("\0")) + 1;
  if (line) throw new UserError(`${file}:${line}: this is not UTF-8 or UTF-16 text. Save the file as UTF-8.`);
  return text;
}

/** Without a mark, UTF-16 shows by the zero byte of its first character, as in the YAML specification (5.2). */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return "utf-8";
}

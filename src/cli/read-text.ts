import {readFile} from "node:fs/promises";
import {unicodeEncoding} from "../formats/unicode.js";
import {UserError} from "./user-error.js";

/** Reads UTF-8 or UTF-16, with or without a byte-order mark, and turns every kind of line end into \n. */
export async function readText(file: string): Promise<string> {
  const bytes = await readFile(file);
  const text = new TextDecoder(unicodeEncoding(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
  const line = text.split("\n").findIndex((row) => row.includes("\ufffd") || row.includes("\0")) + 1;
  if (line) throw new UserError(`${file}:${line}: this is not UTF-8 or UTF-16 text. Save the file as UTF-8.`);
  return text;
}

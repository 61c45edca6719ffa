import {toSections} from "../../../dsp/index.js";
import type {DigitalFilter} from "../../../dsp/index.js";
import {decodeText} from "../../../formats/table/decode-text.js";
import {BankError, checkBank} from "./bank.js";
import type {Bank} from "./bank.js";

const format = "unit-circle-filter-bank";
const version = 1;
const largestFile = 1_000_000;

/** The specifications, and for other programs to use, each designed filter as second-order sections. */
export function writeBank({sampleRate, filters}: Bank, designs: DigitalFilter[]): string {
  const sections = designs.map((design) => toSections(design));
  return `${JSON.stringify({format, version, sampleRate, filters, sections}, undefined, 2)}\n`;
}

export function checkFileSize(bytes: number): void {
  if (bytes > largestFile) throw new BankError(`The file is larger than ${largestFile / 1e6} MB, which no bank is.`);
}

/** Reads the specifications, from which the filters are designed afresh. Throws a BankError. */
export function readBank(bytes: Uint8Array): Bank {
  checkFileSize(bytes.length);
  const data = parseJson(bytes);
  if (data?.format !== format) throw new BankError(`This is not a filter bank: its format is not "${format}".`);
  if (typeof data.version === "number" && data.version > version) {
    throw new BankError(
      `This bank is of version ${data.version}, from a newer Unit Circle. This one reads version ${version}.`
    );
  }
  if (data.version !== version) throw new BankError(`The bank's version must be the number ${version}.`);
  const settings = Object.entries(data).filter(([key]) => !["format", "version", "sections"].includes(key));
  return checkBank(Object.fromEntries(settings));
}

function parseJson(bytes: Uint8Array): Record<string, unknown> | null {
  let text: string;
  try {
    text = decodeText(bytes, undefined, []);
  } catch {
    throw new BankError("This is not a filter bank: it is not text in UTF-8 or UTF-16.");
  }
  if (!text.trim()) throw new BankError("The file is empty.");
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new BankError(`The file is damaged, or is not a filter bank: it is not JSON (${(error as Error).message}).`);
  }
}

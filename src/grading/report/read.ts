import * as v from "valibot";
import type {SavedWork} from "../saved-work.js";
import {parseVersioned, savedWorkEntries, UnreadableWork} from "../saved-work.js";
import {studentKey} from "../variant.js";
import {unicodeEncoding} from "../../formats/unicode.js";

export interface ReportData extends SavedWork {
  /** The variant's numbers and the mark, as the student's page had them. They are compared, never used. */
  readonly given: string;
  readonly points: number;
}

export interface Report extends ReportData {
  /** The mark that a person who opens the report sees. */
  readonly shownPoints?: number;
  /** The file stops early, though after its data. */
  readonly isCutShort: boolean;
}

export const largestReport = 20_000_000;

export const tooLarge = `The file is larger than ${largestReport / 1e6} MB, which no report is.`;

const schema = v.object({
  ...savedWorkEntries,
  student: v.pipe(
    savedWorkEntries.student,
    v.check((id) => studentKey(id) !== "", "The student id is empty")
  ),
  given: v.pipe(v.string(), v.maxLength(1000)),
  points: v.number()
});

/** The data is pure ASCII, so it survives any code page. Only UTF-16 needs telling apart. */
function decode(bytes: Uint8Array): string {
  return new TextDecoder(unicodeEncoding(bytes)).decode(bytes);
}

function whyNoData(text: string): string {
  if (!text.trim()) return "The file is empty.";
  if (text.startsWith("%PDF"))
    return "This is a PDF, which holds no answers to read. The report is the HTML file that the lab’s page downloads.";
  if (text.startsWith("PK\x03\x04")) return "This is a zip archive or an office document. Unpack an archive first.";
  if (/^\s*<!doctype/i.test(text) && !/<\/html>/i.test(text)) return "The file is cut short, and its answers are lost.";
  return "This is not a lab report: it holds no answers. The report is the file that “Download report” gives, not a saved copy of the lab’s page.";
}

/** Reads a report file. It finds the data by its id and runs nothing. Throws `UnreadableWork`. */
export function readReport(bytes: Uint8Array): Report {
  if (bytes.length > largestReport) throw new UnreadableWork(tooLarge);
  const text = decode(bytes);
  const opening = /<script\s[^<>]{0,200}\bid=["']?unit-circle-report\b[^<>]{0,200}>/i.exec(text);
  if (!opening) throw new UnreadableWork(whyNoData(text));

  const rest = text.slice(opening.index + opening[0].length);
  const end = rest.search(/<\/script/i);
  if (end < 0) throw new UnreadableWork("The file is cut short, and its answers are lost.");
  if (/\bid=["']?unit-circle-report\b/.test(rest.slice(end).match(/<script\s[^<>]{0,400}>/i)?.[0] ?? "")) {
    throw new UnreadableWork("The file holds more than one report. Each must be in a file of its own.");
  }

  const shown = /<strong id="?mark"?>([^<]*)</i.exec(rest);
  return {
    ...parseVersioned(rest.slice(0, end), "report", schema),
    shownPoints: shown ? Number(shown[1]) : undefined,
    isCutShort: !/<\/html>/i.test(rest)
  };
}

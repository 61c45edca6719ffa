import {FormatError} from "./format-error.js";

const spreadsheet = "Save the sheet as CSV.";
const audio = "Convert it to WAV.";
const foreign: [signature: RegExp, what: string, remedy: string][] = [
  [/^504b0304/, "a workbook or a zip archive", spreadsheet],
  [/^d0cf11e0/, "an Excel workbook", spreadsheet],
  [/^1f8b08/, "a gzip archive", "Unpack it."],
  [/^4d41544c4142.*4d41542d/, "a MATLAB file", "Save the samples with writematrix or audiowrite."],
  [/^934e554d5059/, "a NumPy array", "Save the samples with numpy.savetxt."],
  [/^(4944330[234]|fff[23ab])/, "MP3 audio", audio],
  [/^664c6143/, "FLAC audio", audio],
  [/^4f676753/, "Ogg audio", audio],
  [/^464f524d.{8}414946/, "AIFF audio", audio],
  [/^.{8}66747970/, "MP4 or M4A audio", audio]
];

/** How many bytes from its start tell what a file is. */
export const signatureLength = 16;

/** Goes by content, as the name of a file proves nothing. Whatever has no known signature may be a table. */
export function fileKind(bytes: Uint8Array): "wav" | "table" {
  const start = bytes.subarray(0, signatureLength);
  if (/^(RIFF|RIFX|RF64|BW64)/.test(String.fromCharCode(...start))) return "wav";
  const hex = Array.from(start, (byte) => byte.toString(16).padStart(2, "0")).join("");
  const match = foreign.find(([signature]) => signature.test(hex));
  if (match) throw new FormatError(`This is ${match[1]}, not a WAV file or a table of text. ${match[2]}`);
  return "table";
}

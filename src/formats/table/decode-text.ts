import {FormatError, quote} from "../format-error.js";

/** The text of a file, with "\n" for every kind of line end. */
export function decodeText(bytes: Uint8Array, encoding: string | undefined, warnings: string[]): string {
  const text = decode(bytes, encoding, warnings)
    .replace(/\r\r\n|\r\n?|[\u0085\u2028]/g, "\n")
    .replace(/[０-９．－＋]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replaceAll("\ufeff", "");
  // Loggers pad a file with zeros, and DOS ends one with Ctrl-Z.
  let end = text.length;
  while (end > 0 && "\0\u001a".includes(text[end - 1])) --end;
  const zero = text.indexOf("\0");
  if (zero >= 0 && zero < end) {
    throw new FormatError("the file holds binary data, so it is neither a WAV file nor a table of text.", {
      line: text.slice(0, zero).split("\n").length
    });
  }
  return text.slice(0, end);
}

function decode(bytes: Uint8Array, encoding: string | undefined, warnings: string[]): string {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    throw new FormatError("The file is encoded in UTF-32. Save it as UTF-8.");
  }
  const label = markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes);
  if (label) return decoderFor(label).decode(bytes);
  try {
    return new TextDecoder("utf-8", {fatal: true}).decode(bytes);
  } catch {
    const codePage = likelyCodePage(bytes.subarray(0, 65536));
    warnings.push(`The file is not UTF-8; it was read as ${codePage}. If its names look wrong, give its encoding.`);
    return new TextDecoder(codePage).decode(bytes);
  }
}

function decoderFor(label: string): TextDecoder {
  try {
    return new TextDecoder(label);
  } catch {
    throw new FormatError(`${quote(label)} is not a known encoding.`, {option: "encoding"});
  }
}

function markedEncoding([a, b, c]: Uint8Array): string | undefined {
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  return a === 0xef && b === 0xbb && c === 0xbf ? "utf-8" : undefined;
}

/** In UTF-16 every digit has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  start.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) < start.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Digits are the same in every code page, so the choice touches only names and units. */
function likelyCodePage(bytes: Uint8Array): string {
  const byTimeWord = ["windows-1251", "koi8-r", "ibm866", "gbk", "shift_jis"].find((label) =>
    /[Вв]ремя|Час|时间|時間/.test(new TextDecoder(label).decode(bytes))
  );
  // Western words have an accent here and there; Cyrillic ones are whole runs of high bytes.
  return (
    byTimeWord ?? (/[а-я]{3}/.test(new TextDecoder("windows-1251").decode(bytes)) ? "windows-1251" : "windows-1252")
  );
}

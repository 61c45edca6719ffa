import {fileKind} from "./file-kind.js";
import {brief, FormatError} from "./format-error.js";
import {checkSize} from "./limits.js";
import {secondsPer, sourceOf} from "./signal.js";
import type {ReadOptions, Signal, SignalSource} from "./signal.js";
import {readTable} from "./table/read-table.js";
import {openWav} from "./wav/open-wav.js";

/**
 * Reads a WAV file or a table of text. Throws a `FormatError` that names the cause, and in a table the line.
 *
 *     const {sampleRate, channels} = readSignal(await readFile("ecg.dat"), {sampleRate: 1000});
 */
export function readSignal(bytes: Uint8Array | ArrayBuffer, options: ReadOptions = {}): Signal {
  const {sampleRate, names, length, warnings, read} = openSignal(bytes, options);
  return {sampleRate, channels: names.map((name, channel) => ({name, samples: read(channel, 0, length)})), warnings};
}

export function openSignal(input: Uint8Array | ArrayBuffer, options: ReadOptions = {}): SignalSource {
  checkOptions(options);
  const bytes = asBytes(input);
  if (bytes.length === 0) throw new FormatError("The file is empty.");
  const kind = fileKind(bytes);
  checkSize(bytes.length, kind);
  const source = kind === "wav" ? openWav(bytes) : sourceOf(readTable(bytes, options), kind);
  const {sampleRate = source.sampleRate} = options;
  if (Math.abs(sampleRate / source.sampleRate - 1) > 1e-6) {
    source.warnings.push(
      `The file has a sample rate of ${brief(source.sampleRate)} Hz; the ${brief(sampleRate)} Hz given is used instead.`
    );
  }
  return {...source, sampleRate};
}

function asBytes(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (typeof input?.byteLength === "number") return new Uint8Array(input);
  throw new TypeError("readSignal takes the bytes of a file, as a Uint8Array or an ArrayBuffer.");
}

const allowed: Record<keyof ReadOptions, [test: (value: unknown) => boolean, description: string]> = {
  sampleRate: [(value) => Number.isFinite(value) && Number(value) > 0, "a positive number"],
  decimal: [(value) => value === "." || value === ",", '"." or ","'],
  encoding: [(value) => typeof value === "string", 'a label such as "windows-1252"'],
  timeColumn: [(value) => value === "none" || (Number.isInteger(value) && Number(value) > 0), '1, 2, … or "none"'],
  timeUnit: [(value) => Object.hasOwn(secondsPer, String(value)), `one of ${Object.keys(secondsPer).join(", ")}`]
};

function checkOptions(options: ReadOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(allowed, name)) {
      throw new RangeError(`There is no option ${name}; the options are ${Object.keys(allowed).join(", ")}.`);
    }
    const [test, description] = allowed[name as keyof ReadOptions];
    if (value !== undefined && !test(value)) throw new RangeError(`${name} is ${value}; it must be ${description}.`);
  }
}

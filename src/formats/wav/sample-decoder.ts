import {FormatError} from "../format-error.js";

export type SampleDecoder = (data: DataView, offset: number, littleEndian: boolean) => number;

export const formatCodes = {integer: 1, float: 3, aLaw: 6, muLaw: 7, extensible: 0xfffe} as const;

/** By format code, then by bytes per sample. Samples narrower than their bytes sit in the high bits, so need no case. */
const decoders: Record<number, Record<number, SampleDecoder | undefined> | undefined> = {
  [formatCodes.integer]: {
    1: (data, at) => (data.getUint8(at) - 128) / 128,
    2: (data, at, little) => data.getInt16(at, little) / 2 ** 15,
    3: (data, at, little) =>
      (data.getInt8(little ? at + 2 : at) * 2 ** 16 + data.getUint16(little ? at : at + 1, little)) / 2 ** 23,
    4: (data, at, little) => data.getInt32(at, little) / 2 ** 31
  },
  [formatCodes.float]: {
    4: (data, at, little) => data.getFloat32(at, little),
    8: (data, at, little) => data.getFloat64(at, little)
  }
};

const compressed: Record<number, string | undefined> = {
  2: "ADPCM",
  [formatCodes.aLaw]: "A-law",
  [formatCodes.muLaw]: "µ-law",
  17: "IMA ADPCM",
  49: "GSM",
  85: "MP3"
};

export function sampleDecoder(code: number, width: number): SampleDecoder {
  const byWidth = decoders[code];
  if (!byWidth) {
    const name = compressed[code] ?? `format ${code}`;
    throw new FormatError(`The WAV file is compressed (${name}). Save it as PCM or floating point.`);
  }
  const decoder = byWidth[width];
  if (!decoder) {
    throw new FormatError(
      `The WAV file has ${8 * width}-bit samples. Integers of 8 to 32 bits and floats of 32 or 64 can be read.`
    );
  }
  return decoder;
}

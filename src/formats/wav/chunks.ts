import {FormatError, quote} from "../format-error.js";

export interface WavChunks {
  littleEndian: boolean;
  format: DataView;
  /** As much of the data as the file holds. */
  data: DataView;
  /** Bytes of data that the header promises; undefined if the recorder never filled it in. */
  promised?: number;
}

const unknownSize = 0xffffffff;

/** Finds the format and the data among the chunks of a RIFF, RIFX (big-endian) or RF64 file. */
export function findChunks(bytes: Uint8Array): WavChunks {
  const tag = (offset: number): string => String.fromCharCode(...bytes.subarray(offset, offset + 4));
  const view = (start: number, size: number): DataView =>
    new DataView(bytes.buffer, bytes.byteOffset + start, Math.min(size, bytes.length - start));
  const isChunk = (offset: number): boolean => /^[\w ]{4}$/.test(tag(offset));

  if (bytes.length < 12) throw new FormatError("The WAV file ends inside its header.");
  if (tag(8) !== "WAVE") throw new FormatError(`This is a RIFF file of the type ${quote(tag(8))}, not a WAV file.`);
  const littleEndian = tag(0) !== "RIFX";
  const file = view(0, bytes.length);
  let format: DataView | undefined, data: DataView | undefined;
  let longSize: number | undefined, promised: number | undefined;

  for (let offset = 12; offset + 8 <= bytes.length && !(format && data);) {
    const start = offset + 8;
    let size = file.getUint32(offset + 4, littleEndian);
    const name = tag(offset);
    if (name === "fmt ") format = view(start, size);
    else if (name === "ds64" && start + 16 <= bytes.length) longSize = Number(file.getBigUint64(start + 8, true));
    else if (name === "data") {
      promised = size === unknownSize ? longSize : size;
      if (promised === 0 && !isChunk(start)) promised = undefined;
      size = promised ?? bytes.length - start;
      data = view(start, size);
    } else if (!/^[ -~]{4}$/.test(name)) break;
    offset = start + size;
    // A chunk of odd size is padded with a zero, though some writers forget it.
    if (size % 2 === 1 && !(isChunk(offset) && bytes[offset] !== 32)) offset += 1;
  }
  if (!format) throw new FormatError("The WAV file has no format chunk: its header is damaged or cut short.");
  if (!data) throw new FormatError("The WAV file has no data chunk: its header is damaged or cut short.");
  return {littleEndian, format, data, promised};
}

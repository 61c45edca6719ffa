import {writableLength} from "../signal.js";
import type {WritableSignal} from "../signal.js";
import {formatCodes} from "./sample-decoder.js";

export type WavEncoding = "int16" | "int24" | "float32";

const widths: Record<WavEncoding, number> = {int16: 2, int24: 3, float32: 4};

/**
 * The bytes of a WAV file. The default encoding, "float32", keeps values beyond ±1; "int16" and "int24" clip them.
 * The sample rate must be a whole number.
 */
export function writeWav(
  signal: WritableSignal,
  {encoding = "float32"}: {encoding?: WavEncoding} = {}
): Uint8Array<ArrayBuffer> {
  const length = writableLength(signal);
  const {sampleRate, channels} = signal;
  if (!Object.hasOwn(widths, encoding)) {
    throw new RangeError(`encoding is ${encoding}; it must be one of ${Object.keys(widths).join(", ")}.`);
  }
  const width = widths[encoding];
  const frameSize = width * channels.length;
  if (!Number.isInteger(sampleRate) || sampleRate * frameSize >= 2 ** 32) {
    throw new RangeError(`A WAV file cannot hold a sample rate of ${sampleRate} Hz. Write a table instead.`);
  }

  const float = encoding === "float32";
  const size = length * frameSize;
  const headerSize = float ? 58 : 44;
  const bytes = new Uint8Array(headerSize + size + (size % 2));
  let at = 0;
  const text = (tag: string): void => [...tag].forEach((letter) => (bytes[at++] = letter.charCodeAt(0)));
  const integer = (value: number, count: number): void => {
    for (let i = 0; i < count; ++i) bytes[at++] = value >> (8 * i);
  };

  text("RIFF");
  integer(bytes.length - 8, 4);
  text("WAVEfmt ");
  integer(float ? 18 : 16, 4);
  integer(float ? formatCodes.float : formatCodes.integer, 2);
  integer(channels.length, 2);
  integer(sampleRate, 4);
  integer(sampleRate * frameSize, 4);
  integer(frameSize, 2);
  integer(8 * width, 2);
  if (float) {
    // Every format but PCM must have an extension size and a fact chunk.
    integer(0, 2);
    text("fact");
    integer(4, 4);
    integer(length, 4);
  }
  text("data");
  integer(size, 4);

  const view = new DataView(bytes.buffer, headerSize);
  channels.forEach(({samples}, channel) => writeChannel(view, samples, channel * width, frameSize, width));
  return bytes;
}

function writeChannel(view: DataView, samples: ArrayLike<number>, first: number, stride: number, width: number): void {
  const fullScale = 2 ** (8 * width - 1);
  for (let n = 0, at = first; n < samples.length; ++n, at += stride) {
    if (width === widths.float32) view.setFloat32(at, samples[n], true);
    else {
      const value = Math.max(-fullScale, Math.min(fullScale - 1, Math.floor(samples[n] * fullScale + 0.5)));
      view.setUint16(at, value, true);
      if (width === widths.int24) view.setInt8(at + 2, value >> 16);
    }
  }
}

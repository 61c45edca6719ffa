import {FormatError} from "../format-error.js";
import {checkChannels, signalLimits} from "../limits.js";
import type {SignalSource} from "../signal.js";
import {findChunks} from "./chunks.js";
import {formatCodes, sampleDecoder} from "./sample-decoder.js";

export function openWav(bytes: Uint8Array): SignalSource {
  const {littleEndian, format, data, promised} = findChunks(bytes);
  const {code, channels, sampleRate, frameSize, bits} = readFormat(format, littleEndian);
  if (channels === 0) throw new FormatError("The WAV header gives no channels.");
  if (sampleRate === 0) throw new FormatError("The WAV header gives a sample rate of 0.");
  checkChannels(channels);
  const width = Math.ceil(bits / 8);
  const decode = sampleDecoder(code, width);
  if (frameSize !== channels * width) {
    throw new FormatError(
      `The WAV header contradicts itself: ${channels} × ${bits} bits do not make a frame of ${frameSize} bytes.`
    );
  }

  const length = Math.floor(data.byteLength / frameSize);
  if (length === 0) throw new FormatError("The WAV file holds no samples.");
  if (length * channels > signalLimits.wavSamples) {
    throw new FormatError(
      `The WAV file holds ${length * channels} samples; the limit is ${signalLimits.wavSamples / 1e6} million.`
    );
  }

  const warnings: string[] = [];
  if (promised === undefined) {
    warnings.push("The WAV header gives no length, so the samples were read to the end of the file.");
  } else if (promised > length * frameSize) {
    warnings.push(`The file is cut short: it holds ${length} of ${Math.ceil(promised / frameSize)} samples.`);
  }

  function read(channel: number, start: number, end: number): Float64Array {
    const samples = new Float64Array(end - start);
    for (let n = 0, at = start * frameSize + channel * width; n < samples.length; ++n, at += frameSize) {
      samples[n] = decode(data, at, littleEndian);
      if (!Number.isFinite(samples[n])) {
        throw new FormatError(`Sample ${start + n} of channel ${channel + 1} is ${samples[n]}.`);
      }
    }
    return samples;
  }

  const names = channels === 2 ? ["Left", "Right"] : Array.from({length: channels}, (_, i) => `Channel ${i + 1}`);
  return {kind: "wav", sampleRate, names, length, warnings, read};
}

function readFormat(format: DataView, littleEndian: boolean) {
  const extensible = format.byteLength >= 2 && format.getUint16(0, littleEndian) === formatCodes.extensible;
  if (format.byteLength < (extensible ? 40 : 16)) throw new FormatError("The WAV file's format chunk is cut short.");
  return {
    // The extensible form keeps the true code at the start of a GUID, whose first field some writers leave unswapped.
    code: extensible
      ? format.getUint16(24, littleEndian) || format.getUint16(26, littleEndian)
      : format.getUint16(0, littleEndian),
    channels: format.getUint16(2, littleEndian),
    sampleRate: format.getUint32(4, littleEndian),
    frameSize: format.getUint16(12, littleEndian),
    bits: format.getUint16(14, littleEndian)
  };
}

import {FormatError} from "./format-error.js";

/** The most that `readSignal` takes. Ten minutes of 48 kHz stereo in 32 bits fit. */
export const signalLimits = Object.freeze({
  wavBytes: 250_000_000,
  /** Over all channels. */
  wavSamples: 64_000_000,
  tableBytes: 50_000_000,
  tableLines: 4_000_000,
  channels: 256
});

export function checkSize(bytes: number, kind: "wav" | "table"): void {
  const limit = kind === "wav" ? signalLimits.wavBytes : signalLimits.tableBytes;
  if (bytes <= limit) return;
  throw new FormatError(
    `The file has ${Math.ceil(bytes / 1e6)} MB. The limit is ${signalLimits.wavBytes / 1e6} MB for a WAV file ` +
      `and ${signalLimits.tableBytes / 1e6} MB for a table: cut it into shorter parts.`
  );
}

export function checkChannels(count: number): void {
  if (count > signalLimits.channels) {
    throw new FormatError(
      `The file has ${count} channels; the limit is ${signalLimits.channels}. ` +
        "In a table, each channel is a column and each sample a row."
    );
  }
}

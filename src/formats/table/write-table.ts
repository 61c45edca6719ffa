import Papa from "papaparse";
import {writableLength} from "../signal.js";
import type {WritableSignal} from "../signal.js";

/** CSV with a time column in seconds and every digit of each sample. No name can act as a spreadsheet formula. */
export function writeTable(signal: WritableSignal): string {
  const length = writableLength(signal);
  const {sampleRate, channels} = signal;
  const names = channels.map(({name}, channel) => name || `Channel ${channel + 1}`);
  const lines = [Papa.unparse([["Time (s)", ...names]], {escapeFormulae: /^[=+\-@\t\r]/})];
  for (let n = 0; n < length; ++n) lines.push([n / sampleRate, ...channels.map(({samples}) => samples[n])].join(","));
  return `${lines.join("\n")}\n`;
}

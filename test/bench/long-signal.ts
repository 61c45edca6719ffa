import {execFileSync} from "node:child_process";
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {fileURLToPath} from "node:url";
import {design} from "../../src/dsp/index.js";
import {signalSession} from "../../src/workbench/signal/session.js";
import {longStereoWav} from "../workbench/long-wav.js";
import type {Row} from "./measure.js";

const script = fileURLToPath(import.meta.url);

/** What the workbench's worker does with a long file: read, filter with 8 poles, summarize, and write a WAV file. */
export function longSignalRows(): Row[] {
  const [one, ten] = [1, 10].map(measure);
  const row = (what: string, key: "seconds" | "megabytes", unit: string, digits: number): Row => ({
    what: `The ${what} that the workbench takes for ten minutes of 48 kHz stereo`,
    beside: "one minute",
    ratio: ten[key] / one[key],
    target: "≤ 12",
    detail: `${one[key].toFixed(digits)} ${unit}, then ${ten[key].toFixed(digits)} ${unit}`
  });
  return [row("processor time", "seconds", "s", 2), row("peak memory", "megabytes", "MB", 0)];
}

/** In a process of its own, as peak memory is counted for a whole process. */
function measure(minutes: number): {seconds: number; megabytes: number} {
  const folder = mkdtempSync(join(tmpdir(), "unit-circle-bench-"));
  try {
    const file = join(folder, "long.wav");
    writeFileSync(file, longStereoWav(minutes));
    return JSON.parse(execFileSync(process.execPath, ["--import", "tsx", script, file], {encoding: "utf8"}));
  } finally {
    rmSync(folder, {recursive: true});
  }
}

function run(path: string): void {
  const [memory, time] = [process.memoryUsage.rss(), process.cpuUsage()];
  const bytes = readFileSync(path);
  const file = {size: bytes.length, slice: () => undefined} as unknown as File;
  const session = signalSession((blob) => (blob === file ? bytes.buffer : bytes.buffer.slice(0, 16)));
  const filter = design({family: "chebyshev1", band: "lowpass", order: 8, rippleDb: 1, cutoff: 700, sampleRate: 48000});
  const steps = session({
    input: {file, id: 1, options: {}},
    processing: {filter, run: "exact"},
    look: {channel: 0, zoom: 0, position: 0},
    save: {format: "int16", id: 1}
  });
  if ([...steps].at(-1)?.value?.file?.size !== bytes.length) throw new Error("The file did not go through.");
  const {user, system} = process.cpuUsage(time);
  const megabytes = (1024 * process.resourceUsage().maxRSS - memory) / 1e6;
  console.log(JSON.stringify({seconds: (user + system) / 1e6, megabytes}));
}

if (process.argv[1] === script) run(process.argv[2]);

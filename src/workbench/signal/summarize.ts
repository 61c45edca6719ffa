import {spectrum, toDecibels} from "../../dsp/index.js";
import type {Curve, Look, Side} from "./messages.js";
import {during} from "./steps.js";
import type {Steps} from "./steps.js";

type Read = (start: number, end: number) => Float64Array;

const fewestShown = 64;
const columns = 700;
const longestSegment = 2 ** 14;
const mostSegments = 48;
const excerpt = {seconds: 8, samples: 400_000};

/** Browsers play at these rates. A signal at any other is played faster or slower, at the nearer end. */
export function playbackRate(sampleRate: number): number {
  return Math.max(8000, Math.min(96_000, sampleRate));
}

/** What the page shows and plays of one channel: small, however long the signal. */
export function* summarize(read: Read, length: number, sampleRate: number, {zoom, position}: Look): Steps<Side> {
  const count = Math.round(length * Math.min(1, fewestShown / length) ** zoom);
  const start = Math.round(position * (length - count));
  const heard = Math.min(length, excerpt.samples, excerpt.seconds * playbackRate(sampleRate));
  const from = Math.min(start, Math.floor(length - heard));
  return {
    trace: yield* during(0, 0.7, trace(read, start, count, sampleRate)),
    spectrum: yield* during(0.7, 1, averageSpectrum(read, start, count, sampleRate)),
    excerpt: read(from, from + Math.floor(heard))
  };
}

/** The samples themselves if they are few; otherwise the lowest and highest of each column, so that no spike is lost. */
function* trace(read: Read, start: number, count: number, sampleRate: number): Steps<Curve> {
  const width = count <= 3 * columns ? 1 : Math.ceil(count / columns);
  const x = new Float64Array(Math.ceil(count / width)).map((_, i) => (start + i * width) / sampleRate);
  if (width === 1) return {x, y: read(start, start + count)};
  const [y, low] = [x.map(() => -Infinity), x.map(() => Infinity)];
  for (const i of x.keys()) {
    yield i / x.length;
    const samples = read(start + i * width, start + Math.min(count, (i + 1) * width));
    for (let n = 0; n < samples.length; ++n) {
      if (samples[n] > y[i]) y[i] = samples[n];
      if (samples[n] < low[i]) low[i] = samples[n];
    }
  }
  return {x, y, low};
}

/** Welch's method: the mean power of Hann-windowed segments, spread evenly over the stretch. */
function* averageSpectrum(read: Read, start: number, count: number, sampleRate: number): Steps<Curve> {
  const size = Math.min(longestSegment, count, 2 ** Math.max(8, Math.floor(Math.log2(count / 4))));
  const segments = Math.min(mostSegments, Math.ceil((2 * count) / size) - 1);
  let x: Float64Array = new Float64Array();
  let power: Float64Array | undefined;
  for (let i = 0; i < segments; ++i) {
    yield i / segments;
    const from = start + Math.round(((count - size) * i) / Math.max(1, segments - 1));
    const {frequencies, magnitude} = spectrum(read(from, from + size), {sampleRate});
    x = frequencies;
    power ??= new Float64Array(magnitude.length);
    for (let k = 0; k < power.length; ++k) power[k] += magnitude[k] ** 2 / segments;
  }
  return {x, y: power!.map((value) => Math.max(-400, toDecibels(Math.sqrt(value))))};
}

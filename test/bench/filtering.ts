import {spawnSync} from "node:child_process";
import {filter as peerFilter, freqz} from "digital-filter";
import Fili from "fili";
import {applyFilter, design, frequencyResponse, linspace, signals, toSections} from "../../src/dsp/index.js";
import {bestTimes, type Row} from "./measure.js";

const LENGTH = 2_000_000;
const ROUNDS = 40;

const filter = design({family: "butterworth", band: "lowpass", order: 8, cutoff: 0.05});
const sections = toSections(filter);
const coefs = sections.map(([b0, b1, b2, , a1, a2]) => ({b0, b1, b2, a1, a2}));

/** Every contender is given the same sections, leaves its input as it was, and returns a new array. */
export function filteringRows(): Row[] {
  const noise = signals.noise(LENGTH);
  // Written out in full: untouched pages of zeros would be slower to read for a reason that is not the filter's.
  const impulse = noise.map((_, n) => (n === 0 ? 1 : 0));
  const filiSections = coefs.map(({b0, b1, b2, a1, a2}) => ({k: 1, b: [b0, b1, b2], a: [a1, a2], z: [0, 0]}));
  const tasks = {
    ours: () => applyFilter(filter, noise),
    "digital-filter": () => peerFilter(noise.slice(), {coefs}),
    fili: () => new Fili.IirFilter(filiSections).multiStep(noise.slice(), true)
  };
  const expected = tasks.ours()[LENGTH - 1];
  for (const [name, task] of Object.entries(tasks)) {
    if (!(Math.abs(task()[LENGTH - 1] - expected) < 1e-9)) throw new Error(`${name} gives another output.`);
  }
  const {silence, ...times} = bestTimes({...tasks, silence: () => applyFilter(filter, impulse)}, ROUNDS);
  const scipy = scipyTime();
  const rate = (ms: number) => `${(LENGTH / ms / 1000).toFixed(0)} M samples/s`;
  const what = "applyFilter, 8 poles, 2 million doubles";
  return [
    {
      what,
      beside: "the faster of digital-filter and fili",
      ratio: Math.min(times["digital-filter"], times.fili) / times.ours,
      target: "≥ 4",
      detail: Object.entries(times)
        .map(([name, ms]) => `${name} ${rate(ms)}`)
        .join(", ")
    },
    {
      what,
      beside: "SciPy's sosfilt",
      ratio: scipy / times.ours,
      target: "≥ 1",
      detail: Number.isNaN(scipy) ? "no Python with SciPy found; name one in PYTHON" : `SciPy ${rate(scipy)}`
    },
    {
      what: "The time of the same on an impulse and silence",
      beside: "itself on noise",
      ratio: silence / times.ours,
      target: "≤ 1.3",
      detail: rate(silence)
    },
    responseRow()
  ];
}

function responseRow(): Row {
  const frequencies = linspace(0, 0.5, 1024);
  const times = bestTimes(
    {ours: () => frequencyResponse(filter, frequencies), peer: () => freqz(coefs, 1024, 1)},
    3000
  );
  return {
    what: "frequencyResponse, 8 poles, 1024 points",
    beside: "digital-filter's freqz",
    ratio: times.peer / times.ours,
    target: "≥ 2",
    detail: `ours ${(1000 * times.ours).toFixed(0)} µs, freqz ${(1000 * times.peer).toFixed(0)} µs`
  };
}

function scipyTime(): number {
  const script = `
import numpy, timeit
from scipy.signal import sosfilt
sections, noise = numpy.array(${JSON.stringify(sections)}), numpy.random.default_rng(1).normal(size=${LENGTH})
print(1000 * min(timeit.repeat(lambda: sosfilt(sections, noise), number=1, repeat=${ROUNDS})))`;
  for (const python of process.env.PYTHON ? [process.env.PYTHON] : ["python3", "/usr/bin/python3"]) {
    const {status, stdout} = spawnSync(python, ["-c", script], {encoding: "utf8"});
    if (status === 0) return Number(stdout);
  }
  return NaN;
}

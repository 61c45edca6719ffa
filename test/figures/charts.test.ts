import fc from "fast-check";
import {parseHTML} from "linkedom";
import {expect, test} from "vitest";
import {conjugatePair, design, digitalFilter, notch, signals} from "../../src/dsp/index.js";
import {blockChart} from "../../src/figures/block-diagram.js";
import {chartToSvg} from "../../src/figures/chart/draw.js";
import {layOut} from "../../src/figures/chart/layout.js";
import {delayChart, magnitudeChart, phaseChart} from "../../src/figures/frequency-charts.js";
import {poleZeroChart} from "../../src/figures/pole-zero-chart.js";
import {structureChart} from "../../src/figures/structure-diagram.js";
import {timeChart} from "../../src/figures/time-charts.js";

const {document} = parseHTML("<html></html>");
const draw = (chart, width?) => chartToSvg(chart, {document, width});

/** The heights, in the chart's own units, of the points of its first curve. */
function drawnHeights(chart) {
  const {frame} = layOut(chart, 600, []);
  const [{d}] = chart.marks[0].shapes(frame);
  return [...d.matchAll(/,(-?[\d.]+)/g)].map(([, y]) => frame.y.invert(Number(y)));
}

test("the unit circle is round at every width", () => {
  for (const width of [160, 375, 900]) {
    const {frame} = layOut(poleZeroChart({}), width, []);
    expect(frame.x(1) - frame.x(0)).toBeCloseTo(frame.y(0) - frame.y(1), 9);
  }
});

test("repeated roots show their count", () => {
  const svg = draw(poleZeroChart(design({family: "butterworth", band: "lowpass", order: 7, cutoff: 0.1})));
  expect(svg).toMatch(/>7<\/text>/);
});

test("a root that is out of view is mentioned, unless the plane is asked to fit it", () => {
  const roots = {poles: conjugatePair(3, 1)};
  expect(poleZeroChart(roots).note).toBe("2 roots out of view");
  expect(poleZeroChart(roots, {extent: "fit"}).note).toBeUndefined();
});

test("a dragged root takes its conjugate along, even across the real axis, and a real root stays real", () => {
  let poles = [{re: 0.5, im: 0}, ...conjugatePair(0.8, 1)];
  const move = (index, x, y) =>
    poleZeroChart({poles}, {drag: {poles: (_, all) => (poles = all)}}).handles[index].move(x, y);
  move(0, -0.2, 0.7);
  move(1, 0.1, 0);
  move(1, 0.3, -0.4);
  expect(poles).toEqual([
    {re: -0.2, im: 0},
    {re: 0.3, im: -0.4},
    {re: 0.3, im: 0.4}
  ]);
});

test("a notch far narrower than a pixel is drawn to its full depth", () => {
  const chart = magnitudeChart(notch({frequency: 0.123456, poleRadius: 0.99999}));
  expect(Math.min(...drawnHeights(chart))).toBeLessThan(0.001);
});

test("a long signal is thinned without losing a spike of one sample", () => {
  const heights = drawnHeights(timeChart(signals.impulse(500_000, {at: 123_457})));
  expect(heights.length).toBeLessThan(5000);
  expect(Math.max(...heights)).toBeCloseTo(1, 2);
});

test("the cursor reads the gain at the frequency that it names", () => {
  const filter = design({family: "butterworth", band: "lowpass", order: 4, cutoff: 1000, sampleRate: 8000});
  expect(magnitudeChart(filter, {db: true}).cursor(1001.7).text).toBe("−3.01 dB at 1000 Hz");
});

test("no chart of any biquad, stable or not, holds a NaN", () => {
  const pair = fc
    .tuple(fc.constantFrom(0, 0.5, 0.999, 1, 1.2), fc.constantFrom(0, 1, Math.PI / 2, Math.PI))
    .map(([radius, angle]) => conjugatePair(radius, angle));
  fc.assert(
    fc.property(pair, pair, (zeros, poles) => {
      const filter = digitalFilter({zeros, poles});
      const charts = [poleZeroChart, magnitudeChart, phaseChart, delayChart, structureChart].map((of) => of(filter));
      charts.push(magnitudeChart(filter, {db: true, log: true}), timeChart([1, Infinity, NaN, -1e308, 0]));
      charts.push(timeChart(Array.from({length: 5000}, (_, n) => (-2) ** n)));
      for (const chart of charts) expect(draw(chart)).not.toMatch(/NaN|Infinity|undefined/);
    }),
    {seed: 1, numRuns: 40}
  );
});

test("a label stays text in the SVG", () => {
  const svg = draw(timeChart([{samples: [1, 2], label: '"><script>x</script>'}]));
  expect(parseHTML(`<html><body>${svg}</body></html>`).document.querySelector("script")).toBeNull();
  expect(svg).not.toContain("<script>");
});

test("a block diagram says in words what it shows", () => {
  expect(blockChart({cascade: ["A", {parallel: ["", "B"], subtract: true}]}).description).toBe(
    "Block diagram: x[n] goes through A, then a plain wire and B side by side, whose outputs are subtracted, giving y[n]."
  );
});

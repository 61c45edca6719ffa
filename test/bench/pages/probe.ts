// Runs in the page: moves a control one step at a time, and times what follows.
import {rebuildWithPlot} from "./plot-baseline.js";

const frame = () => new Promise(requestAnimationFrame);
const task = () => new Promise((resolve) => setTimeout(resolve));
const forceLayout = () => document.body.offsetHeight;

/** Goes back and forth between 0 and 1, a little way at each step. */
const swing = (step: number) => Math.abs(((step % 40) - 20) / 20);

/** Takes hold of a slider or a handle, and returns the function that moves it to its nth place. */
function grab(control: Element): (step: number) => void {
  control.scrollIntoView({block: "center"});
  if (control instanceof HTMLInputElement) {
    const [min, max] = [Number(control.min), Number(control.max)];
    return (step) => {
      control.valueAsNumber = min + (max - min) * (0.15 + 0.5 * swing(step));
      control.dispatchEvent(new Event("input", {bubbles: true}));
    };
  }
  const {x, y, width, height} = control.getBoundingClientRect();
  const mouse = (type: string, offset: number) => {
    const at = {clientX: x + width / 2 - offset, clientY: y + height / 2 + offset / 4};
    control.dispatchEvent(new MouseEvent(type, {...at, bubbles: true, cancelable: true, view: window}));
  };
  mouse("mousedown", 0);
  return (step) => mouse("mousemove", 40 * (1 - swing(step)));
}

/** The main thread's work from the input event to the end of layout, leaving out the idle wait for the frame. */
async function timeStep(move: () => void): Promise<number> {
  const frameStart = frame().then(() => performance.now());
  const start = performance.now();
  move();
  for (let i = 0; i < 50; i++) await undefined;
  const handling = performance.now() - start;
  await frame();
  forceLayout();
  return handling + performance.now() - (await frameStart);
}

async function compare(control: Element, steps: number) {
  const move = grab(control);
  const changed = new Set<SVGSVGElement>();
  new MutationObserver((records) => {
    for (const {target} of records) {
      const chart = (target as Element).closest?.<SVGSVGElement>("svg.chart");
      if (chart) changed.add(chart);
    }
  }).observe(document.body, {subtree: true, attributes: true});
  let shift = 0;
  const shifts = new PerformanceObserver((list) => list.getEntries().forEach((entry) => (shift += entry.value)));

  const [ours, plot, charts] = [[], [], []];
  for (let step = 1; step <= steps; step++) {
    await frame().then(frame).then(task);
    if (step === 2) shifts.observe({type: "layout-shift"});
    if (step > 1 && changed.size > 0) throw new Error("A chart was still changing after its step was timed.");
    ours.push(await timeStep(() => move(step)));
    if (changed.size === 0) throw new Error(`Step ${step} changed no chart.`);
    charts.push(changed.size);
    await task();
    plot.push(rebuildWithPlot([...changed]));
    changed.clear();
  }
  shifts.disconnect();
  return {ours, plot, shift, charts: Math.max(...charts)};
}

let held: ((step: number) => void) | undefined;

async function keepMoving(control: Element, steps: number) {
  held ??= grab(control);
  for (let step = 1; step <= steps; step++) {
    held(step);
    await frame();
  }
}

Object.assign(globalThis, {probe: {compare, keepMoving}});

// Runs in the page: moves a control one step at a time, and times what follows.
import {rebuild} from "./baseline.js";

const frame = () => new Promise(requestAnimationFrame);
const task = () => scheduler.postTask(() => {}, {priority: "user-blocking"});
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

/**
 * The main thread's time from the input event to the end of layout, and to the end of painting. The idle wait for
 * the frame is left out.
 */
async function timeStep(move: () => void) {
  const frameStart = frame().then(() => performance.now());
  const start = performance.now();
  move();
  for (let i = 0; i < 50; i++) await undefined;
  const handling = performance.now() - start;
  await frame();
  forceLayout();
  const laidOut = performance.now();
  await task();
  const end = performance.now();
  const origin = (await frameStart) - handling;
  return {work: laidOut - origin, painted: end - origin};
}

async function compare(control: Element, steps: number) {
  const move = grab(control);
  const onScreen = [...document.querySelectorAll("svg.chart, .equation.live")].filter((part) => {
    const {top, bottom} = part.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  });
  const look = () => onScreen.map((part) => (part.querySelector(".katex-html") ?? part).innerHTML);
  let shift = 0;
  const shifts = new PerformanceObserver((list) => list.getEntries().forEach((entry) => (shift += entry.value)));

  const times = [];
  let shown = look();
  for (let step = 1; step <= steps; step++) {
    if (step === 2) shifts.observe({type: "layout-shift"});
    await frame().then(task);
    const before = look();
    if (before.some((html, i) => html !== shown[i])) throw new Error("A figure changed after its step was timed.");
    await frame().then(task);
    const {work, painted} = await timeStep(() => move(step));
    shown = look();
    const changed = onScreen.filter((_, i) => shown[i] !== before[i]);
    if (changed.length === 0) throw new Error(`Step ${step} changed no figure.`);
    // The rebuild gets a frame of its own after the same rest, so that neither side runs on a warmer processor.
    await frame().then(frame);
    times.push({work, painted, ...rebuild(changed)});
  }
  shifts.disconnect();
  return {times, shift};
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

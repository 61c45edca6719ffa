import {bilinearPoint, complex, linspace} from "../../dsp/index.js";
import type {Complex} from "../../dsp/index.js";
import {dots, line, ruleX, ruleY} from "../../figures/index.js";
import type {Handle, Mark} from "../../figures/index.js";
import type {PlaneOptions} from "../../figures/pole-zero-chart.js";

/** A whole line's worth of numbers, crowded near zero, where the map stretches most. */
const endless = linspace(-1.565, 1.565, 161).map((angle) => 2 * Math.tan(angle));

function image(points: Complex[], style: Parameters<typeof line>[2]): Mark {
  const z = points.map((s) => bilinearPoint(s));
  return line(
    z.map(({re}) => re),
    z.map(({im}) => im),
    style
  );
}

const verticals = [-4, -2, -1, -0.5];
const horizontals = [-4, -2, -1, 1, 2, 4];
const faint = {colour: "muted", width: 1, opacity: 0.5} as const;
const axis = {colour: "response", width: 2.5} as const;
const vertical = (sigma: number): Complex[] => Array.from(endless, (omega) => complex.of(sigma, omega));
const leftward = (omega: number): Complex[] => Array.from(endless.slice(80), (size) => complex.of(-size, omega));

const sGrid = [
  ...verticals.map((sigma) => ruleX(sigma, {...faint, dash: false})),
  ...horizontals.map((omega) => line([-100, 0], [omega, omega], faint)),
  ruleY(0, {...faint, dash: false}),
  ruleX(0, {...axis, dash: false})
];
const zGrid = [
  ...[...verticals.map(vertical), ...horizontals.map(leftward)].map((points) => image(points, faint)),
  image(vertical(0), axis)
];

/** One of the two linked planes, for T = 1: the grid on the left half of s or its image, and a point to move. */
export function linkedPlane(domain: "s" | "z", point: Complex, move: (to: Complex) => void): PlaneOptions {
  const handle: Handle = {
    x: point.re,
    y: point.im,
    label: `Point in the ${domain}-plane`,
    move: (re, im) => move({re, im})
  };
  const extent = domain === "s" ? 6 : 1.5;
  const visible = Math.max(Math.abs(point.re), Math.abs(point.im)) <= extent + 1e-9;
  return {
    extent,
    height: 340,
    description: `The ${domain}-plane, with ${domain === "s" ? "a square grid on its left half" : "that grid bent into arcs inside the unit circle"}.`,
    marks: [...(domain === "s" ? sGrid : zGrid), visible && dots([point.re], [point.im], {colour: "ink", radius: 5})],
    handles: visible ? [handle] : [],
    note: visible ? undefined : "The point is out of view"
  };
}

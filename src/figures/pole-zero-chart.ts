import {max} from "d3";
import {complex} from "../dsp/index.js";
import type {Complex} from "../dsp/index.js";
import {circle, region, ruleX, ruleY, text} from "./chart/annotations.js";
import type {Chart, Mark, Range} from "./chart/chart.js";
import {dots} from "./chart/marks.js";
import type {Style} from "./chart/marks.js";
import {withOptions} from "./chart/options.js";
import type {ChartOptions} from "./chart/options.js";
import {formatComplex, plural} from "./format.js";
import {rootHandles} from "./root-handles.js";
import type {RootMover} from "./root-handles.js";

/** A filter, or any roots in the z-plane (the default) or the s-plane. */
export interface Roots {
  domain?: "s" | "z";
  zeros?: readonly Complex[];
  poles?: readonly Complex[];
}

export interface PlaneOptions extends ChartOptions {
  /** Both axes run from −extent to extent. Default 1.3; "fit" widens that to hold every root. */
  extent?: number | "fit";
  /** Makes the zeros or the poles draggable, and says what to do when one moves. */
  drag?: {zeros?: RootMover; poles?: RootMover};
  /** Default true. */
  legend?: boolean;
}

/** Poles as crosses and zeros as rings, with the stable region shaded. */
export function poleZeroChart({domain = "z", zeros = [], poles = []}: Roots, options: PlaneOptions = {}): Chart {
  const {drag = {}, legend = true} = options;
  const extent = options.extent === "fit" ? fitExtent([...zeros, ...poles]) : (options.extent ?? 1.3);
  const {x = [-extent, extent], y = [-extent, extent]} = options;
  const within = (value: number, [low, high]: Range): boolean => value >= low && value <= high;
  const hidden = [...zeros, ...poles].filter(({re, im}) => !within(re, x) || !within(im, y)).length;
  const snap = domain === "z" ? snapToCircle((x[1] - x[0]) / 250) : (root: Complex): Complex => root;
  const chart: Chart = {
    description: `The ${domain}-plane, with ${describe(zeros, "zero")} and ${describe(poles, "pole")}.`,
    x: {label: `Real part of ${domain}`, domain: x},
    y: {label: `Imaginary part of ${domain}`, domain: y},
    equalScales: true,
    height: 300,
    marks: [
      domain === "z" ? circle([0, 0], 1, {fill: 0.08}) : region({x: [x[0], 0]}, {colour: "muted", opacity: 0.08}),
      ruleX(0, {dash: false, opacity: domain === "z" ? 0.5 : 1}),
      ruleY(0, {dash: false, opacity: 0.5}),
      rootMarks("zero", zeros, {label: legend && zeros.length ? "zeros" : undefined}),
      rootMarks("pole", poles, {label: legend && poles.length ? "poles" : undefined})
    ],
    handles: [
      ...(drag.zeros ? rootHandles("zero", zeros, drag.zeros, snap) : []),
      ...(drag.poles ? rootHandles("pole", poles, drag.poles, (root) => root) : [])
    ],
    // A chart zoomed in on part of the plane leaves roots out on purpose.
    note: hidden && !options.x ? `${plural(hidden, "root")} out of view` : undefined
  };
  return withOptions(chart, options);
}

/** Crosses or rings, with a count beside those that lie on top of each other. */
export function rootMarks(kind: "zero" | "pole", roots: readonly Complex[], style: Style = {}): Mark {
  const colour = style.colour ?? kind;
  const glyphs = dots(
    roots.map(({re}) => re),
    roots.map(({im}) => im),
    {glyph: kind === "zero" ? "ring" : "cross", ...style, colour}
  );
  return {
    legend: glyphs.legend,
    shapes(frame) {
      const onePixel = Math.abs(frame.x.invert(1) - frame.x.invert(0));
      const counts = cluster(roots, onePixel / 2)
        .filter(({count}) => count > 1)
        .map(({root, count}) =>
          text([root.re, root.im], String(count), {
            colour,
            bold: true,
            anchor: "start",
            dx: 7,
            dy: kind === "zero" ? -10 : 11
          })
        );
      return [glyphs, ...counts].flatMap((mark) => mark.shapes(frame));
    }
  };
}

function cluster(roots: readonly Complex[], distance: number): {root: Complex; count: number}[] {
  const clusters: {root: Complex; count: number}[] = [];
  for (const root of roots) {
    const near = clusters.find((other) => complex.distance(other.root, root) <= distance);
    if (near) near.count++;
    else clusters.push({root, count: 1});
  }
  return clusters;
}

function describe(roots: readonly Complex[], noun: string): string {
  const places = cluster(roots, 1e-4).map(({root}) => formatComplex(root));
  return plural(roots.length, noun) + (places.length > 0 && places.length <= 4 ? ` at ${places.join(", ")}` : "");
}

function fitExtent(roots: readonly Complex[]): number {
  const furthest = max(roots, ({re, im}) => Math.max(Math.abs(re), Math.abs(im))) ?? 0;
  return Math.max(1.3, Math.ceil(furthest * 1.1 * 2) / 2 - 0.2, furthest * 1.05);
}

/** No hand can put a zero exactly on the circle, and that is where zeros are wanted most. */
function snapToCircle(reach: number): (root: Complex) => Complex {
  return (root) => (Math.abs(complex.abs(root) - 1) < reach ? complex.scale(root, 1 / complex.abs(root)) : root);
}

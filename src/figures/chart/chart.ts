import type {ScaleContinuousNumeric} from "d3";
import type {Colour} from "./colours.js";

export type Range = readonly [number, number];
export type Point = readonly [x: number, y: number];

export interface Axis {
  /** The quantity and its unit. */
  label: string;
  domain: Range;
  log?: boolean;
  ticks?: readonly number[];
  format?: (value: number) => string;
}

/** Everything about a plot but its width. It holds no element, so it can be drawn in a page, a report or Jupyter. */
export interface Chart {
  /** The text alternative: what the chart shows, in a sentence. */
  description: string;
  title?: string;
  x: Axis;
  y: Axis;
  /** Drawn in order. False and undefined are skipped, so that a mark can depend on a condition. */
  marks: readonly (Mark | false | undefined)[];
  handles?: readonly Handle[];
  /** What the cursor reads at a position on the x axis. */
  cursor?: (x: number) => Reading;
  /** A short warning, shown in a corner of the plot. */
  note?: string;
  /** In pixels. Default 260. */
  height?: number;
  /** One unit is as long on both axes, so that circles are round. */
  equalScales?: boolean;
  /** Leaves out the axes, for a diagram. */
  bare?: boolean;
}

export interface Mark {
  shapes(frame: Frame): Shape[];
  legend?: LegendEntry;
}

export interface LegendEntry {
  label: string;
  /** A sample of the mark, centred on a point in pixels. */
  swatch(x: number, y: number): Path;
}

/** A point that the reader can move with the mouse, a finger or the arrow keys. */
export interface Handle {
  x: number;
  y: number;
  label: string;
  /** Receives the wanted position, within the axes. The handle moves when the chart is drawn again. */
  move(x: number, y: number): void;
  colour?: Colour;
  /** The one direction in which it moves, if only one. */
  along?: "x" | "y";
  /** How far an arrow key moves it on each axis. Default 1 % of the axis. */
  step?: Point;
  /** Keeps it out of the tab order, because another handle moves it too. */
  twin?: boolean;
}

export interface Reading {
  x: number;
  y: number;
  text: string;
}

/** The plotting area in pixels, and the scales that lead to it. */
export interface Frame {
  x: ScaleContinuousNumeric<number, number>;
  y: ScaleContinuousNumeric<number, number>;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** All marks come down to paths and labels, in pixels. */
export type Shape = Path | Label;

export interface Path {
  d: string;
  stroke?: Colour;
  fill?: Colour;
  width?: number;
  dash?: boolean;
  opacity?: number;
  fillOpacity?: number;
}

export interface Label {
  text: string;
  x: number;
  y: number;
  colour?: Colour;
  anchor?: "start" | "middle" | "end";
  bold?: boolean;
  upright?: boolean;
  /** Clears the lines behind the text. */
  halo?: boolean;
}

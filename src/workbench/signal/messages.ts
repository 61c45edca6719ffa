import type {DigitalFilter, PrecisionOptions} from "../../dsp/index.js";
import type {ReadOptions, WavEncoding} from "../../formats/index.js";
import type {SignalSource} from "../../formats/signal.js";
import type {BuiltInName} from "./built-in.js";

/** A file is a new object each time that it reaches the worker, so it is known by its `id`. */
export type Input = {builtIn: BuiltInName; sampleRate: number} | {file: File; id: number; options: ReadOptions};

export interface Processing {
  filter: DigitalFilter;
  run: "exact" | "zero-phase" | PrecisionOptions;
}

/** Which part of the signal to show. `zoom` and `position` run from 0 to 1. */
export interface Look {
  channel: number;
  zoom: number;
  position: number;
}

export type SaveFormat = WavEncoding | "csv";

export interface SignalRequest {
  input: Input;
  /** Absent while the design makes no filter. */
  processing?: Processing;
  look: Look;
  /** `id` tells one press of the button from the next. */
  save?: {format: SaveFormat; id: number};
}

export interface Curve {
  x: Float64Array;
  y: Float64Array;
  /** Where a point stands for many samples, `y` is the highest of them and this the lowest. */
  low?: Float64Array;
}

export interface Side {
  /** Against seconds. */
  trace: Curve;
  /** Amplitude in decibels against hertz. */
  spectrum: Curve;
  /** A few seconds to play. */
  excerpt: Float64Array;
}

export interface SignalReport {
  /** Absent if the input could not be read. */
  facts?: Omit<SignalSource, "read">;
  before?: Side;
  after?: Side;
  /** The largest magnitude in the output. */
  peak?: number;
  problem?: {message: string; option?: keyof ReadOptions};
  remarks: string[];
  file?: Blob;
}

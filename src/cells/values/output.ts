import type {Filter} from "../../dsp/index.js";

/** One thing for a cell to show, as plain data of bounded size. */
export type Output = TextOutput | FilterOutput | PlotOutput | TableOutput;

interface Captions {
  /** The value's name within the object that the cell returned. */
  title?: string;
  /** What was left out. */
  note?: string;
}

export interface TextOutput extends Captions {
  kind: "text";
  text: string;
}

export interface FilterOutput extends Captions {
  kind: "filter";
  filter: Filter;
}

export interface PlotOutput extends Captions {
  kind: "plot";
  series: Series[];
  xLabel: string;
  yLabel: string;
}

export interface TableOutput extends Captions {
  kind: "table";
  columns: string[];
  rows: (number | string)[][];
}

export interface Series {
  name: string;
  x: number[];
  /** A sample that is not finite is null. */
  y: (number | null)[];
}

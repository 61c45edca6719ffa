import type {Chart, Range} from "./chart.js";

/** What every ready-made chart accepts. */
export interface ChartOptions extends Partial<Pick<Chart, "title" | "description" | "height" | "note" | "handles">> {
  /** The range of each axis. */
  x?: Range;
  y?: Range;
  xLabel?: string;
  yLabel?: string;
  /** Drawn on top of the chart's own marks. */
  marks?: Chart["marks"];
  /** Drawn beneath them. */
  behind?: Chart["marks"];
  /** Whether the pointer reads values off the first curve. Default: yes, unless the chart has handles. */
  cursor?: boolean;
}

/** Applies a caller's options to a ready-made chart. The ranges are left to the chart, which samples within them. */
export function withOptions(chart: Chart, options: ChartOptions): Chart {
  const handles = [...(chart.handles ?? []), ...(options.handles ?? [])];
  return {
    ...chart,
    title: options.title,
    description: options.description ?? [options.title, chart.description].filter(Boolean).join(". "),
    height: options.height ?? chart.height,
    note: options.note ?? chart.note,
    x: {...chart.x, label: options.xLabel ?? chart.x.label},
    y: {...chart.y, label: options.yLabel ?? chart.y.label},
    marks: [...(options.behind ?? []), ...chart.marks, ...(options.marks ?? [])],
    handles,
    cursor: (options.cursor ?? handles.length === 0) ? chart.cursor : undefined
  };
}

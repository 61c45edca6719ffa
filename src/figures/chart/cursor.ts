import {pointer, select} from "d3";
import type {Chart, Frame, Reading, Shape} from "./chart.js";
import {themePalette} from "./colours.js";
import {glyphPath, segmentPath} from "./geometry.js";
import {arrowKeyStep} from "./handles.js";
import {paint} from "./paint.js";

/** Lets the pointer or the arrow keys read values off a chart. Returns the function that gives it the chart. */
export function cursorLayer(svg: SVGSVGElement): (read: Chart["cursor"], frame: Frame) => void {
  let read: Chart["cursor"];
  let frame: Frame;
  /** In pixels; undefined while the cursor is away. */
  let position: number | undefined;
  const layer = select(svg).append("g").attr("class", "cursor").attr("aria-live", "polite").node()!;

  function show(px: number | undefined): void {
    position = px === undefined ? px : Math.max(frame.left, Math.min(frame.right, px));
    paint(layer, read && position !== undefined ? shapes(read(frame.x.invert(position)), frame) : [], themePalette);
  }

  function walk(event: KeyboardEvent): void {
    const keys = read && event.target === svg && arrowKeyStep(event);
    if (keys) show((position ?? frame.left) + 2 * (keys[0] + keys[1]));
  }

  select(svg)
    .on("pointermove pointerdown", (event: PointerEvent) => show(pointer(event, svg)[0]))
    .on("pointerleave", () => document.activeElement === svg || show(undefined))
    .on("blur", () => show(undefined))
    .on("keydown", walk);

  return (...latest) => {
    const changed = Boolean(read) !== Boolean(latest[0]);
    [read, frame] = latest;
    if (changed) select(svg).attr("tabindex", read ? 0 : null);
    if (position !== undefined) show(position);
  };
}

function shapes({x, y, text}: Reading, frame: Frame): Shape[] {
  const [px, py] = [frame.x(x), frame.y(y)];
  const visible = py >= frame.top && py <= frame.bottom;
  const labelY = py < frame.top + 26 ? frame.top + 40 : frame.top + 11;
  return [
    {d: segmentPath(px, frame.top, px, frame.bottom), stroke: "ink", width: 1, opacity: 0.5},
    {d: visible ? glyphPath("dot", px, py, 3.5) : "", fill: "ink"},
    {text, x: frame.right - 6, y: labelY, anchor: "end", bold: true, halo: true}
  ];
}

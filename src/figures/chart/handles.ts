import {drag, least, select} from "d3";
import type {D3DragEvent} from "d3";
import {setAttributes} from "../dom.js";
import {significant} from "../format.js";
import type {Frame, Handle, Point} from "./chart.js";
import {themePalette} from "./colours.js";
import {pixel} from "./geometry.js";

interface Grip {
  index: number;
  x: number;
  y: number;
}

const directions: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1]
};

/** The direction of an arrow key: ten times as far with Shift, a tenth as far with Alt. */
export function arrowKeyStep(event: KeyboardEvent): Point | undefined {
  const direction = directions[event.key];
  if (!direction) return undefined;
  event.preventDefault();
  const size = event.shiftKey ? 10 : event.altKey ? 0.1 : 1;
  return [direction[0] * size, direction[1] * size];
}

/** Adds a layer of draggable points to a chart, and returns the function that puts them in place. */
export function handleLayer(svg: SVGSVGElement): (handles: readonly Handle[], frame: Frame) => void {
  let handles: readonly Handle[] = [];
  let frame: Frame;
  const layer = select(svg).append("g").attr("class", "handles");

  // A handle whose point is out of view waits at the edge, where it can still be reached.
  const withinX = (px: number): number => Math.max(frame.left, Math.min(frame.right, px));
  const withinY = (py: number): number => Math.max(frame.top, Math.min(frame.bottom, py));
  const gripOf = ({x, y}: Handle, index: number): Grip => ({index, x: withinX(frame.x(x)), y: withinY(frame.y(y))});

  function moveTo(handle: Handle | undefined, px: number, py: number): void {
    handle?.move(
      handle.along === "y" ? handle.x : frame.x.invert(withinX(px)),
      handle.along === "x" ? handle.y : frame.y.invert(withinY(py))
    );
  }

  function nudge(event: KeyboardEvent, handle: Handle): void {
    const keys = arrowKeyStep(event);
    if (!keys) return;
    const [dx, dy] = handle.along ? [keys[0] + keys[1], keys[0] + keys[1]] : keys;
    const {x, y} = gripOf(handle, 0);
    if (handle.step) moveTo(handle, frame.x(handle.x + dx * handle.step[0]), frame.y(handle.y + dy * handle.step[1]));
    else moveTo(handle, x + (dx * (frame.right - frame.left)) / 100, y - (dy * (frame.bottom - frame.top)) / 100);
  }

  // Targets big enough for a finger overlap, so a drag takes the nearest handle and not the one on top.
  type Event = D3DragEvent<SVGGElement, unknown, Grip>;
  layer.call(
    drag<SVGGElement, unknown, Grip>()
      .touchable(true)
      .container(svg)
      .subject(({x, y}: Event) => least(handles.map(gripOf), (grip) => Math.hypot(grip.x - x, grip.y - y))!)
      .on("start", ({subject}: Event) => {
        (layer.node()!.children[subject.index] as SVGElement).focus({preventScroll: true});
      })
      .on("drag", ({subject, x, y}: Event) => moveTo(handles[subject.index], x, y))
  );

  return (...latest) => {
    [handles, frame] = latest;
    layer
      .selectAll<SVGGElement, Handle>(".handle")
      .data(handles)
      .join((enter) => {
        const handle = enter.append("g").attr("class", "handle").attr("role", "slider").on("keydown", nudge);
        handle.append("circle").attr("class", "handle-target").attr("r", 22);
        handle.append("circle").attr("class", "handle-halo").attr("r", 11);
        return handle;
      })
      .each(function (handle, index) {
        const {x, y} = gripOf(handle, index);
        const values = handle.along ? [handle[handle.along]] : [handle.x, handle.y];
        setAttributes(this, {
          transform: `translate(${pixel(x)},${pixel(y)})`,
          color: themePalette(handle.colour ?? "ink"),
          tabindex: handle.twin ? -1 : 0,
          "data-along": handle.along,
          "aria-label": handle.label,
          "aria-valuenow": values[0].toFixed(6),
          "aria-valuetext": values.map((value) => significant(value, 3)).join(", ")
        });
      });
  };
}

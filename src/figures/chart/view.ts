import {select} from "d3";
import {html} from "../dom.js";
import {persistent} from "../persistent.js";
import type {View} from "../persistent.js";
import type {Chart} from "./chart.js";
import {themePalette} from "./colours.js";
import {cursorLayer} from "./cursor.js";
import {chartPainter} from "./draw.js";
import {handleLayer} from "./handles.js";
import {defaultHeight} from "./layout.js";

const narrowest = 160;

/** A chart that fills the width it is given and redraws in place. Its height never depends on what it shows. */
export function chartView(): View<[Chart]> {
  const element = html`<div class="plot"></div>`;
  const svg = select(element).append("svg").node()!;
  const draw = chartPainter(svg, themePalette);
  const placeCursor = cursorLayer(svg);
  const placeHandles = handleLayer(svg);
  let chart: Chart | undefined;
  let width = 0;

  function redraw(): void {
    if (!chart || !width) return;
    const frame = draw(chart, width);
    placeCursor(chart.cursor, frame);
    placeHandles(chart.handles ?? [], frame);
  }

  const observer = new ResizeObserver(([{contentRect}]) => {
    const latest = Math.max(narrowest, Math.floor(contentRect.width));
    if (!contentRect.width || latest === width) return;
    width = latest;
    redraw();
  });
  observer.observe(element);

  return {
    element,
    update(latest) {
      if (!chart || chart.height !== latest.height) element.style.height = `${latest.height ?? defaultHeight}px`;
      chart = latest;
      redraw();
    },
    dispose: () => observer.disconnect()
  };
}

/** Shows a chart in a cell. */
export const plot: (chart: Chart) => HTMLElement = persistent(chartView);

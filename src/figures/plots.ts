import type {Chart} from "./chart/chart.js";
import {plot} from "./chart/view.js";
import {blockChart} from "./block-diagram.js";
import {delayChart, magnitudeChart, phaseChart} from "./frequency-charts.js";
import {poleZeroChart} from "./pole-zero-chart.js";
import {structureChart} from "./structure-diagram.js";
import {timeChart} from "./time-charts.js";

function plotted<Data extends unknown[]>(chart: (...data: Data) => Chart): (...data: Data) => HTMLElement {
  return (...data) => plot(chart(...data));
}

export const poleZeroPlot = plotted(poleZeroChart);
export const magnitudePlot = plotted(magnitudeChart);
export const phasePlot = plotted(phaseChart);
export const delayPlot = plotted(delayChart);
export const timePlot = plotted(timeChart);
export const blockDiagram = plotted(blockChart);
export const structureDiagram = plotted(structureChart);

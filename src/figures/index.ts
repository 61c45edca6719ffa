// "unit-circle/figures": what a page can use. The folder's other exports are for the project's own modules.

export type {Axis, Chart, Handle, Mark, Point, Range} from "./chart/chart.js";
export type {Colour} from "./chart/colours.js";
export {seriesColour} from "./chart/colours.js";
export {fitDomain} from "./chart/domain.js";
export {curve, dots, line, polygon, stems, tiles} from "./chart/marks.js";
export {arrow, box, circle, region, ruleX, ruleY, text} from "./chart/annotations.js";
export {plot} from "./chart/view.js";
export {blockDiagram, delayPlot, magnitudePlot, phasePlot, poleZeroPlot, structureDiagram, timePlot} from "./plots.js";
export {rootMarks} from "./pole-zero-chart.js";

export {button, choice, controls, menu, slider, state, toggle} from "./controls.js";
export {progressBar, readout, status} from "./readouts.js";
export {coefficientTable} from "./coefficient-table.js";
export {dataTable, loadArquero} from "./data-table.js";
export {equation} from "./equation.js";
export {complexTex, numberTex, polynomialTex, recursionTex, signedTex, sumTex, transferTex} from "./tex.js";
export {fixed, formatComplex, plural, significant} from "./format.js";
export {player} from "./player.js";
export {sounds} from "./sounds.js";
export {choiceAnswer, goals, numberAnswer} from "./exercises.js";

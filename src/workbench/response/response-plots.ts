import {impulseResponse, stepResponse} from "../../dsp/index.js";
import type {Complex, DigitalFilter} from "../../dsp/index.js";
import type {Chart, Range} from "../../figures/chart/chart.js";
import {dots} from "../../figures/chart/marks.js";
import type {Style} from "../../figures/chart/marks.js";
import {chartView} from "../../figures/chart/view.js";
import {delayChart, magnitudeChart, phaseChart} from "../../figures/frequency-charts.js";
import {poleZeroChart, rootMarks} from "../../figures/pole-zero-chart.js";
import {timeChart} from "../../figures/time-charts.js";
import {withRecipe} from "../design/edits.js";
import {selected} from "../design/root-fields.js";
import type {Selection} from "../design/root-fields.js";
import {follow} from "../follow.js";
import type {State, Store} from "../store.js";
import {depthOf, frequencyDomain, gainDomain, passbandDomain, passbandSpan, responseLength} from "./axes.js";
import {edgeHandles, maskRegions} from "./mask-marks.js";

/** The axes that a chart had when the drag began; none at other times. */
type Held = {x?: Range; y?: Range};

const height = 250;

function livePlot(store: Store, draw: (state: State, held: Held) => Chart): HTMLElement {
  const view = chartView();
  let axes: Held = {};
  follow(store, view.element, (state) => {
    const chart = draw(state, state.dragging ? axes : {});
    axes = {x: chart.x.domain, y: chart.y.domain};
    view.update(chart);
  });
  return view.element;
}

function series({filter, pinned, problem}: State): ({filter: DigitalFilter} & Style)[] {
  const own = {filter, opacity: problem ? 0.3 : undefined};
  if (!pinned) return [own];
  return [
    {...own, label: "this design"},
    {filter: pinned.filter, label: "pinned", colour: "second", dash: true, width: 1.5}
  ];
}

function alongFrequency(state: State, held: Held): {x: Range; y?: Range; log: boolean; height: number; xLabel: string} {
  return {
    x: held.x ?? frequencyDomain(state),
    y: held.y,
    log: state.design.axis === "log",
    height,
    xLabel: "Frequency (Hz)"
  };
}

export function gainPlot(store: Store): HTMLElement {
  return livePlot(store, (state, held) => {
    const options = alongFrequency(state, held);
    return magnitudeChart(series(state), {
      ...options,
      ...edgeHandles(store, options.x, false),
      db: true,
      height: 290,
      y: held.y ?? gainDomain(state.filter, depthOf(state)),
      behind: maskRegions(state.design),
      cursor: true
    });
  });
}

function passbandPlot(store: Store): HTMLElement {
  return livePlot(store, (state, held) => {
    const options = alongFrequency(state, {...held, x: held.x ?? passbandSpan(state)});
    return magnitudeChart(series(state), {
      ...options,
      ...edgeHandles(store, options.x, true),
      title: "Passband, close up",
      db: true,
      height: 300,
      y: held.y ?? passbandDomain(state),
      behind: maskRegions(state.design)
    });
  });
}

function planePlot(store: Store, selection: Selection): HTMLElement {
  return livePlot(store, ({design, filter, pinned}, held) => {
    const {recipe} = design;
    const mover = (kind: Selection["kind"]) => (moved: Complex, roots: Complex[]) => {
      Object.assign(selection, {
        kind,
        index: roots.findIndex(({re, im}) => re === moved.re && im === Math.abs(moved.im))
      });
      store.change(withRecipe(design, {[kind]: roots}), {dragging: true});
    };
    const chosen = selected(design, selection)?.root;
    const faint = {colour: "second", width: 1.2} as const;
    return poleZeroChart(recipe.by === "roots" ? recipe : filter, {
      title: "Poles and zeros",
      extent: held.x?.[1] ?? Math.min(3, poleZeroChart(filter, {extent: "fit"}).x.domain[1]),
      drag: recipe.by === "roots" ? {zeros: mover("zeros"), poles: mover("poles")} : undefined,
      behind: [
        chosen && dots([chosen.re], [chosen.im], {glyph: "ring", colour: "ink", radius: 12, width: 1}),
        pinned && rootMarks("zero", pinned.filter.zeros, faint),
        pinned && rootMarks("pole", pinned.filter.poles, {...faint, label: "pinned"})
      ]
    });
  });
}

function timeResponsePlot(store: Store, title: string, respond: typeof stepResponse): HTMLElement {
  return livePlot(store, (state, held) => {
    const length = (held.x?.[1] ?? responseLength(state.filter)) + 1;
    const signals = series(state).map(({filter, ...style}, i) => ({
      samples: respond(filter, length),
      as: i > 0 ? ("line" as const) : undefined,
      ...style
    }));
    return timeChart(signals, {title, height, y: held.y});
  });
}

/** Every view of the filter but the main one. */
export function detailPlots(store: Store, selection: Selection): HTMLElement[] {
  return [
    planePlot(store, selection),
    passbandPlot(store),
    livePlot(store, (state, held) =>
      phaseChart(series(state), {...alongFrequency(state, held), title: "Phase", unwrap: true})
    ),
    livePlot(store, (state, held) => delayChart(series(state), {...alongFrequency(state, held), title: "Group delay"})),
    timeResponsePlot(store, "Impulse response", impulseResponse),
    timeResponsePlot(store, "Step response", stepResponse)
  ];
}

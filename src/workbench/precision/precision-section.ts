import {isStable, toDecibels} from "../../dsp/index.js";
import type {Structure} from "../../dsp/index.js";
import {chartView} from "../../figures/chart/view.js";
import {choice, menu} from "../../figures/controls.js";
import {tableView} from "../../figures/data-table.js";
import {html} from "../../figures/dom.js";
import {fixed, significant} from "../../figures/format.js";
import {magnitudeChart} from "../../figures/frequency-charts.js";
import {byName, structureNames} from "../../figures/names.js";
import {poleZeroChart, rootMarks} from "../../figures/pole-zero-chart.js";
import {progressView, statusView} from "../../figures/readouts.js";
import type {Tone} from "../../figures/readouts.js";
import {bind} from "../bind.js";
import {precisionNames} from "../design/names.js";
import {attempt, maskOf, usesMask} from "../design/realize.js";
import {radiusText} from "../design/verdict.js";
import {follow} from "../follow.js";
import {depthOf, frequencyDomain, gainDomain} from "../response/axes.js";
import {maskRegions} from "../response/mask-marks.js";
import {runner} from "../runner.js";
import type {State, Store} from "../store.js";
import type {Comparison, Outcome} from "./compare.js";

/** An error of this share of the output, 40 dB down, is where a structure stops being usable. */
const tolerable = 0.01;

export function precisionSection(store: Store): HTMLElement {
  const [gain, plane, table, status, progress] = [chartView(), chartView(), tableView(), statusView(), progressView()];
  const structure = bind(
    store,
    menu({label: "Structure", options: byName<Structure>(structureNames)}),
    (design) => design.structure,
    (design, structure) => ({...design, structure})
  );
  const precision = bind(
    store,
    choice({label: "Precision", options: byName<Comparison["precision"]>(precisionNames)}),
    (design) => design.precision,
    (design, precision) => ({...design, precision})
  );
  const element = html`<section class="workbench-section" id="precision">
    <h2>Structure and precision</h2>
    <p class="workbench-hint">
      A real machine rounds the coefficients and every product. How much that hurts depends on how the filter is laid
      out.
    </p>
    <div class="controls">${structure}${precision}</div>
    ${progress.element}
    <div class="workbench-plots">${plane.element}${gain.element}</div>
    ${status.element}${table.element}
  </section>`;

  let outcomes: Outcome[] = [];
  function draw(state: State): void {
    const {design, filter} = state;
    const outcome = outcomes.find(({structure}) => structure === design.structure);
    const rounded = outcome?.rounded?.sampleRate === filter.sampleRate ? outcome.rounded : filter;
    const designed = {colour: "muted", width: 1.2, label: "as designed"} as const;
    plane.update(
      poleZeroChart(rounded, {
        title: "Roots after rounding",
        legend: false,
        behind: [
          rootMarks("zero", filter.zeros, {...designed, label: undefined}),
          rootMarks("pole", filter.poles, designed)
        ]
      })
    );
    gain.update(
      magnitudeChart(
        [
          {filter: rounded, label: "rounded"},
          {filter, ...designed}
        ],
        {
          title: "Gain after rounding",
          db: true,
          height: 300,
          log: design.axis === "log",
          x: frequencyDomain(state),
          xLabel: "Frequency (Hz)",
          y: gainDomain(filter, depthOf(state)),
          behind: maskRegions(design)
        }
      )
    );
    const highlight = (row: {Structure: string}): boolean => row.Structure === structureNames[design.structure];
    table.update(outcomes.map(tableRow), {label: "Each structure at this precision", rows: 5, highlight});
    if (outcome) status.update(...sentence(outcome, state));
  }

  const job = runner<Comparison, Outcome[]>(
    () => new Worker(import.meta.resolve("/workbench/precision/compare.worker.js"), {type: "module"}),
    {
      progress: progress.update,
      done(latest) {
        outcomes = latest;
        draw(store.state);
      },
      failed: (message) => status.update(message, "bad")
    }
  );
  follow(
    store,
    element,
    (state) => {
      const {design, filter} = state;
      const mask = usesMask(design) ? attempt(() => maskOf(design)).value : undefined;
      job.start({filter, precision: design.precision, mask});
      if (progress.element.ariaBusy !== "true" || outcomes.length === 0) draw(state);
    },
    {slow: true}
  );
  return element;
}

function errorText(error: number): string {
  return error === 0 ? "none" : Number.isFinite(error) ? `${fixed(toDecibels(error), 0)} dB` : "blows up";
}

function changeText(change: number): string {
  return !(change < 10) ? "vast" : change < 1e-5 ? "< 0.001 %" : `${significant(100 * change, 2)} %`;
}

function tableRow(outcome: Outcome): Record<string, string> {
  const known = outcome.rounded && outcome;
  const stable = known && isStable(known.rounded) ? known : undefined;
  const marginDb = stable?.marginDb;
  return {
    Structure: structureNames[outcome.structure],
    "Pole radius": known ? radiusText(known.radius) + (stable ? "" : ", unstable") : "cannot be built",
    "Gain change": stable ? changeText(stable.gainChange) : "—",
    Mask:
      marginDb === undefined
        ? "—"
        : marginDb >= -0.001
          ? "met"
          : marginDb < -300
            ? "missed"
            : `${significant(-marginDb, 2)} dB short`,
    "Output error": known ? errorText(known.error) : "—"
  };
}

function sentence(outcome: Outcome, {filter, problem}: State): [string, Tone] {
  if (problem) return ["The design makes no filter at present.", "plain"];
  if (!isStable(filter)) return ["The design is not stable even before rounding.", "bad"];
  if (!outcome.rounded) return [outcome.problem, "bad"];
  const {rounded, radius, gainChange, error} = outcome;
  if (!isStable(rounded)) return [`Not stable: rounding moves a pole out to a radius of ${radiusText(radius)}.`, "bad"];
  if (rounded.gain === 0) return ["The feed-forward coefficients round to zero, so nothing comes out.", "bad"];
  const change = `Stable. The change in gain is ${changeText(gainChange)} of the peak`;
  if (error === Infinity) return [`${change}, but round-off and overflow swamp the output.`, "bad"];
  const noise = error === 0 ? "the output has no error" : `on noise the output’s error is ${errorText(error)}`;
  return [`${change}, and ${noise}.`, error > tolerable ? "bad" : "good"];
}

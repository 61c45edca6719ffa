import {chartView} from "../../figures/chart/view.js";
import {button, menu} from "../../figures/controls.js";
import {html} from "../../figures/dom.js";
import {download} from "../../figures/download.js";
import {progressView, statusView} from "../../figures/readouts.js";
import {bind} from "../bind.js";
import {sampleRates} from "../design/design.js";
import {retune} from "../design/edits.js";
import {hertz} from "../design/names.js";
import {follow} from "../follow.js";
import {frequencyDomain} from "../response/axes.js";
import {runner} from "../runner.js";
import type {Store} from "../store.js";
import {rateFor} from "./built-in.js";
import {describeSignal} from "./describe.js";
import {listeningView} from "./listening.js";
import {lookControls} from "./look-controls.js";
import type {SignalReport, SignalRequest} from "./messages.js";
import {savingView} from "./saving.js";
import {spectrumChart, traceChart} from "./signal-charts.js";
import {sourcePicker} from "./source-picker.js";
import {suggestionView, suggestNotch} from "./suggestion.js";

const runs = {
  "Double precision": "exact",
  "Forwards and backwards": "zero-phase",
  "The structure and precision above": "rounded"
} as const;

export function signalSection(store: Store): {element: HTMLElement; open(file: File): void} {
  const [trace, spectrum, status, progress] = [chartView(), chartView(), statusView(), progressView()];
  const [listening, suggestion] = [listeningView(), suggestionView()];
  const saving = savingView((format) => ask({format, id: performance.now()}));
  const look = lookControls(() => ask());
  const results = html`<div>
    ${trace.element}${look.element}${spectrum.element}${listening.element}${saving.element}
  </div>`;
  let request: SignalRequest;
  let report: SignalReport = {remarks: []};
  /** The design moves to the rate of a file that has just been chosen, but never behind the reader's back after that. */
  let justChosen = false;
  let cancelled = false;
  let retuned = "";

  const source = sourcePicker((builtIn) => {
    look.reset();
    justChosen = !builtIn;
    retuned = "";
    if (builtIn) moveTo(rateFor(builtIn, store.state.design.sampleRate));
    if (ask() && !builtIn) status.update("Reading and filtering the file…");
  });
  const run = bind(
    store,
    menu({label: "Run in", options: runs}),
    (design) => design.run,
    (design, run) => ({...design, run})
  );
  const cancel = button("Cancel", () => {
    job.cancel();
    cancelled = true;
    show({remarks: []});
    status.update("Cancelled.");
    suggestion.update({label: "Run again", act: () => ask()});
  });

  const job = runner<SignalRequest, SignalReport>(
    () => new Worker(import.meta.resolve("/workbench/signal/signal.worker.js"), {type: "module"}),
    {
      progress(fraction) {
        progress.update(fraction);
        cancel.disabled = fraction === 1;
      },
      done,
      failed: (message) => done({remarks: [], problem: {message}})
    }
  );

  function ask(save?: SignalRequest["save"]): boolean {
    const {design, filter, problem} = store.state;
    cancelled = false;
    const {run, precision, structure} = design;
    const processing = problem ? undefined : {filter, run: run === "rounded" ? {precision, structure} : run};
    request = {input: source.input(design.sampleRate), processing, look: look.value(), save};
    return job.start(request);
  }

  function moveTo(sampleRate: number): boolean {
    const {design} = store.state;
    if (sampleRate === design.sampleRate || sampleRate < sampleRates[0] || sampleRate > sampleRates[1]) return false;
    const tuned = retune(design, sampleRate);
    retuned = tuned.remark;
    store.change(tuned.design);
    return true;
  }

  function done(latest: SignalReport): void {
    const {facts, problem, file} = latest;
    const {input, save} = request;
    const {sampleRate} = store.state.design;
    const chosen = justChosen;
    justChosen = false;
    if (chosen && facts && moveTo(facts.sampleRate)) return;
    if (chosen && problem?.option) source.options.ask(problem.option);
    const name = "file" in input ? input.file.name.replace(/\.\w+$/, "") : input.builtIn;
    if (file) download(`${name}-filtered.${save?.format === "csv" ? "csv" : "wav"}`, file, file.type);

    show({...latest, file: undefined});
    const [sentence, tone] = describeSignal(input, latest, sampleRate);
    status.update(
      `${sentence} ${store.state.problem ? "The design makes no filter at present." : retuned}`.trim(),
      tone
    );
    retuned = "";
    const mismatch = facts && facts.sampleRate !== sampleRate;
    suggestion.update(
      mismatch
        ? {label: `Design for ${hertz(facts.sampleRate)}`, act: () => moveTo(facts.sampleRate)}
        : suggestNotch(latest, store)
    );
  }

  function show(latest: SignalReport): void {
    report = latest;
    // It keeps its room, so that nothing below it moves.
    results.style.visibility = report.before ? "" : "hidden";
    look.offerChannels(report.facts?.names ?? []);
    trace.update(traceChart(report));
    drawSpectrum();
    listening.update(report);
    saving.update(report);
  }

  function drawSpectrum(): void {
    const {axis, sampleRate} = store.state.design;
    const {sampleRate: own = sampleRate} = report.facts ?? {};
    spectrum.update(
      own === sampleRate
        ? spectrumChart(report, frequencyDomain(store.state), axis === "log")
        : spectrumChart(report, [0, own / 2], false)
    );
  }

  const element = html`<section class="workbench-section" id="signal">
    <h2>Try it on a signal</h2>
    <p class="workbench-hint">
      Drop a WAV file or a table of numbers anywhere on this page. It never leaves your browser.
    </p>
    <div class="controls">${source.element}${run}</div>
    ${status.element}${source.options.element}
    <div class="workbench-progress">${suggestion.element}${progress.element}${cancel}</div>
    ${results}
  </section>`;
  show(report);
  suggestion.update(undefined);
  follow(store, element, ({dragging}) => {
    if (!cancelled) ask();
    if (!dragging) drawSpectrum();
  });
  return {element, open: source.open};
}

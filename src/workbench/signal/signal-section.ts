import {chartView} from "../../figures/chart/view.js";
import {button, menu} from "../../figures/controls.js";
import {html, setText} from "../../figures/dom.js";
import {download} from "../../figures/download.js";
import {progressView, statusView} from "../../figures/readouts.js";
import {bind} from "../bind.js";
import {sampleRates} from "../design/design.js";
import {notchOut, retune} from "../design/edits.js";
import {hertz, tidy} from "../design/names.js";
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
import {findTone} from "./tone.js";

const runs = {
  "Double precision": "exact",
  "Forwards and backwards": "zero-phase",
  "The structure and precision above": "rounded"
} as const;

export function signalSection(store: Store): {element: HTMLElement; open(file: File): void} {
  const [trace, spectrum, status, progress] = [chartView(), chartView(), statusView(), progressView()];
  const listening = listeningView();
  const saving = savingView((format) => ask({format, id: performance.now()}));
  const look = lookControls(() => ask());
  let request: SignalRequest;
  let report: SignalReport = {remarks: []};
  /** The design moves to the rate of a file that has just been chosen, but never behind the reader's back after that. */
  let justChosen = false;
  let cancelled = false;
  let retuned = "";
  let remedy: (() => void) | undefined;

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
  const action = button("", () => remedy?.());
  const cancel = button("Cancel", () => {
    job.cancel();
    cancelled = true;
    show({remarks: []});
    status.update("Cancelled.");
    offer("Run again", () => ask());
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
    const {facts, problem, before, file} = latest;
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
    const whine = before && findTone(before.spectrum);
    if (facts && facts.sampleRate !== sampleRate)
      offer(`Design for ${hertz(facts.sampleRate)}`, () => moveTo(facts.sampleRate));
    else if (whine) {
      const notch = (): void => store.change(notchOut(store.state.design, whine.frequency, whine.width));
      offer(`Remove the tone at ${hertz(tidy(whine.frequency, 3))}`, notch);
    } else offer("");
  }

  function offer(label: string, act?: () => void): void {
    remedy = act;
    setText(action, label || "No steady tone to remove");
    action.disabled = !act;
  }

  function show(latest: SignalReport): void {
    report = latest;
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
    <div class="workbench-progress">${action}${progress.element}${cancel}</div>
    ${trace.element}${look.element}${spectrum.element}
    <div class="workbench-outlets">${listening.element}${saving.element}</div>
  </section>`;
  show(report);
  offer("");
  follow(store, element, ({dragging}) => {
    if (!cancelled) ask();
    if (!dragging) drawSpectrum();
  });
  return {element, open: source.open};
}

import {isStable} from "../../dsp/index.js";
import {chartView} from "../../figures/chart/view.js";
import {button} from "../../figures/controls.js";
import {html, setText, uniqueId} from "../../figures/dom.js";
import {magnitudeChart} from "../../figures/frequency-charts.js";
import {poleZeroChart} from "../../figures/pole-zero-chart.js";
import {FormatError, readCoefficients} from "../../formats/index.js";
import type {CoefficientReading} from "../../formats/index.js";
import {gainDomain} from "../response/axes.js";
import type {Store} from "../store.js";
import {mostRoots, sampleRates} from "./design.js";
import {retune, withFilter} from "./edits.js";

const example = "b = [0.0675, 0.1349, 0.0675]\na = [1, -1.1430, 0.4128]";
const millisecondsOfRest = 250;

/** Shows every reading of pasted coefficients, and lets the reader choose. */
export function pasteDialog(store: Store, announce: (text: string) => void): HTMLDialogElement {
  const [id, titleId] = [uniqueId(), uniqueId()];
  const input = html<HTMLTextAreaElement>`<textarea
    id=${id}
    rows="6"
    spellcheck="false"
    placeholder=${example}
  ></textarea>`;
  const status = html`<p class="status" role="status"></p>`;
  const cards = html`<div></div>`;
  const dialog = html<HTMLDialogElement>`<dialog class="workbench-dialog" aria-labelledby=${titleId}>
    <div class="workbench-heading">
      <h2 id=${titleId}>Paste coefficients</h2>
      ${button("Close", () => dialog.close())}
    </div>
    <label for=${id}
      >Lists b and a, sections, zeros with poles and gain, or Smith’s a0, a1, b1 …, as they are printed</label
    >
    ${input}${status}${cards}
  </dialog>`;
  let charts: ReturnType<typeof chartView>[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function use({filter, warnings}: CoefficientReading): void {
    const {design} = retune(store.state.design, filter.sampleRate);
    store.change(withFilter({...design, checkMask: false}, filter));
    announce(["The pasted filter is now the design.", ...warnings].join(" "));
    dialog.close();
  }

  function card(reading: CoefficientReading, alone: boolean): HTMLElement {
    const {description, filter, warnings} = reading;
    const [plane, gain] = [chartView(), chartView()];
    charts.push(plane, gain);
    plane.update(poleZeroChart(filter, {extent: "fit", height: 190, legend: false}));
    gain.update(magnitudeChart(filter, {db: true, height: 190, y: gainDomain(filter, 60)}));
    return html`<section class="workbench-reading">
      <div class="workbench-heading">
        <strong>${description}${isStable(filter) ? ": stable" : ""}</strong>
        ${button(alone ? "Use this filter" : "Use this reading", () => use(reading))}
      </div>
      ${warnings.map((warning) => html`<p class="workbench-warning">${warning}</p>`)}
      <div class="workbench-plots">${plane.element}${gain.element}</div>
    </section>`;
  }

  function read(): void {
    dialog.ariaBusy = null;
    for (const chart of charts) chart.dispose?.();
    charts = [];
    const {readings, complaint} = interpret(input.value, store.state.design.sampleRate);
    const question = `These numbers can be read in ${readings.length} ways. Which did you mean?`;
    setText(status, complaint ?? (readings.length > 1 ? question : ""));
    status.dataset.tone = complaint ? "bad" : "plain";
    cards.replaceChildren(...readings.map((reading) => card(reading, readings.length === 1)));
  }

  input.addEventListener("input", () => {
    clearTimeout(timer);
    dialog.ariaBusy = "true";
    timer = setTimeout(read, millisecondsOfRest);
  });
  // The design's sample rate may have changed since the text was last read.
  input.addEventListener("focus", () => cards.childElementCount === 0 && read());
  dialog.addEventListener("close", () => cards.replaceChildren());
  input.autofocus = true;
  return dialog;
}

function interpret(text: string, sampleRate: number): {readings: CoefficientReading[]; complaint?: string} {
  if (text.trim() === "") return {readings: []};
  try {
    const readings = readCoefficients(text, {sampleRate});
    for (const {filter} of readings) {
      if (filter.poles.length > mostRoots) throw new FormatError(`The workbench takes up to ${mostRoots} poles.`);
      if (filter.sampleRate < sampleRates[0] || filter.sampleRate > sampleRates[1]) {
        throw new FormatError(`A sample rate of ${filter.sampleRate} Hz is out of range.`);
      }
    }
    return {readings};
  } catch (error) {
    if (error instanceof FormatError) return {readings: [], complaint: error.message};
    throw error;
  }
}

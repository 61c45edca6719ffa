import {min} from "d3";
import type {DigitalFilter} from "../../../dsp/index.js";
import {text} from "../../../figures/chart/annotations.js";
import type {Chart} from "../../../figures/chart/chart.js";
import {seriesColour} from "../../../figures/chart/colours.js";
import {chartView} from "../../../figures/chart/view.js";
import {button} from "../../../figures/controls.js";
import {fileButton} from "../../../figures/file-button.js";
import {html} from "../../../figures/dom.js";
import {download} from "../../../figures/download.js";
import {plural} from "../../../figures/format.js";
import {magnitudeChart} from "../../../figures/frequency-charts.js";
import {backgroundJob} from "../../../figures/job.js";
import {progressView, statusView} from "../../../figures/readouts.js";
import {octaveBank} from "./bank.js";
import type {Bank} from "./bank.js";
import {checkFileSize, readBank, writeBank} from "./file.js";
import {bankForm} from "./form.js";

/** A form for a bank's specifications, the plot of its filters, and buttons to save and load it. */
export function bankBuilder(): HTMLElement {
  const start = backgroundJob<Bank, DigitalFilter[]>(
    () => new Worker(import.meta.resolve("/chapters/impulse-invariance/bank/design.worker.js"), {type: "module"}),
    []
  );
  const [form, chart, progress, status] = [bankForm(), chartView(), progressView(), statusView()];
  let run: ReturnType<typeof start> | undefined;

  /** Designs and plots a bank, and then calls `done`, unless the reader has moved on or the bank is at fault. */
  async function attempt(get: () => Bank, done: (bank: Bank, designs: DigitalFilter[]) => string): Promise<void> {
    void run?.return?.();
    try {
      const bank = get();
      for await (const state of (run = start(bank))) {
        progress.update(state.progress);
        if (state.progress < 1) continue;
        chart.update(bankChart(bank, state.value));
        status.update(done(bank, state.value));
      }
    } catch (error) {
      progress.update(1);
      throw error;
    }
  }

  function complain(error: unknown, outcome: string): void {
    status.update(`${(error as Error).message} ${outcome}`, "bad");
  }

  function refresh(): Promise<void> {
    return attempt(form.read, ({filters}) => `${plural(filters.length, "filter")} designed.`).catch((error) =>
      complain(error, "The plot shows the last bank that made sense.")
    );
  }

  function save(): void {
    attempt(form.read, (bank, designs) => {
      download("filter-bank.json", writeBank(bank, designs), "application/json");
      return `Saved ${plural(designs.length, "filter")} as filter-bank.json.`;
    }).catch((error) => complain(error, "Nothing was saved."));
  }

  async function load(file: File): Promise<void> {
    try {
      checkFileSize(file.size);
      const loaded = readBank(new Uint8Array(await file.arrayBuffer()));
      await attempt(
        () => loaded,
        (bank) => {
          form.show(bank);
          return `Loaded ${plural(bank.filters.length, "filter")} from ${file.name}.`;
        }
      );
    } catch (error) {
      // The file may have cut short the design of an edit.
      await refresh();
      complain(error, `${file.name} was not loaded, and your bank is as it was.`);
    }
  }

  form.show(octaveBank);
  form.element.addEventListener("input", refresh);
  void refresh();
  return html`<div class="bank">
    <div class="bank-chart">${chart.element}</div>
    ${progress.element}${status.element}${form.element}
    <div class="bank-actions">
      ${form.addButton}${button("Save to a file", save)}${fileButton("Load a file", load, ".json")}
    </div>
  </div>`;
}

function bankChart({sampleRate, filters}: Bank, designs: DigitalFilter[]): Chart {
  const middles = filters.map(({centre, bandwidth}) =>
    centre > bandwidth / 2 ? Math.sqrt(centre ** 2 - bandwidth ** 2 / 4) : bandwidth / 2
  );
  return magnitudeChart(
    designs.map((filter) => ({filter, width: 1.5})),
    {
      description: `The gains of the bank's ${plural(designs.length, "filter")}, each marked with its number.`,
      log: true,
      cursor: false,
      height: 230,
      x: [Math.min(sampleRate / 800, min(middles)! / 2), sampleRate / 2],
      marks: middles.map((middle, i) => text([middle, 1.1], String(i + 1), {colour: seriesColour(i), bold: true}))
    }
  );
}

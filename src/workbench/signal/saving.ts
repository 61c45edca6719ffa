import {button, menu} from "../../figures/controls.js";
import {html, setText} from "../../figures/dom.js";
import type {View} from "../../figures/persistent.js";
import {signalLimits} from "../../formats/index.js";
import type {SaveFormat, SignalReport} from "./messages.js";

const formats = {"WAV, 32-bit float": "float32", "WAV, 24-bit": "int24", "WAV, 16-bit": "int16", CSV: "csv"} as const;
const bytesPerSample = {float32: 4, int24: 3, int16: 2, csv: 20};

/** The choice of format for the filtered signal, and the button that asks for it. */
export function savingView(onSave: (format: SaveFormat) => void): View<[SignalReport]> {
  const format = menu<SaveFormat>({label: "Save the result as", options: formats});
  const save = button("Download result", () => onSave(format.value));
  const caption = html`<p class="player-caption"></p>`;
  let report: SignalReport = {remarks: []};
  let kind: string | undefined;

  function describe(): void {
    const {facts, after, peak = 0} = report;
    save.disabled = true;
    if (!facts || !after) return setText(caption, "");
    const csv = format.value === "csv";
    const values = facts.length * (facts.names.length + Number(csv));
    if (csv && facts.kind === "wav" && values > signalLimits.tableLines)
      return setText(caption, "Too long for a table.");
    if (!csv && !Number.isInteger(facts.sampleRate)) return setText(caption, "WAV needs a whole number as its rate.");
    save.disabled = false;
    const size = values * bytesPerSample[format.value];
    const clips = format.value.startsWith("int") && peak > 1 ? " It peaks beyond ±1 and will clip." : "";
    setText(caption, `About ${size < 1e6 ? `${Math.ceil(size / 1e3)} kB` : `${Math.round(size / 1e6)} MB`}.${clips}`);
  }

  format.addEventListener("input", describe);
  return {
    element: html`<div class="workbench-saving">${format}${save}${caption}</div>`,
    update(latest) {
      report = latest;
      if (report.facts && report.facts.kind !== kind) {
        kind = report.facts.kind;
        format.value = kind === "table" ? "csv" : "float32";
      }
      describe();
    }
  };
}

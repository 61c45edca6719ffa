import {gainAt, toDecibels} from "../../dsp/index.js";
import {button} from "../../figures/controls.js";
import {html, setText} from "../../figures/dom.js";
import {fixed} from "../../figures/format.js";
import type {View} from "../../figures/persistent.js";
import {notchOut} from "../design/edits.js";
import {hertz, tidy} from "../design/names.js";
import type {Store} from "../store.js";
import type {SignalReport} from "./messages.js";
import {findTone} from "./tone.js";

/** The likeliest next step, as a button. */
export interface Suggestion {
  label: string;
  act(): void;
  remark?: string;
}

export function suggestionView(): View<[Suggestion | undefined]> {
  let shown: Suggestion | undefined;
  const action = button("", () => shown?.act());
  const remark = html`<span class="workbench-hint"></span>`;
  return {
    element: html`<div class="workbench-suggestion">${action}${remark}</div>`,
    update(latest) {
      shown = latest;
      action.hidden = !latest;
      setText(action, latest?.label ?? "");
      setText(remark, latest?.remark ?? "");
    }
  };
}

export function suggestNotch({before, after}: SignalReport, store: Store): Suggestion | undefined {
  const tone = before && findTone(before.spectrum);
  if (!tone) return undefined;
  const {filter, design} = store.state;
  const passes = design.run === "zero-phase" ? 2 : 1;
  const gain = passes * toDecibels(gainAt(filter, tone.frequency));
  return {
    label: `Remove the tone at ${hertz(tidy(tone.frequency, 3))}`,
    act: () => store.change(notchOut(store.state.design, tone.frequency, tone.width)),
    remark: after && `Gain there now: ${gain < -80 ? "below −80" : fixed(gain, 0)} dB`
  };
}

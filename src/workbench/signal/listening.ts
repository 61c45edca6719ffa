import {mean} from "d3";
import {button} from "../../figures/controls.js";
import {html, setText} from "../../figures/dom.js";
import {significant} from "../../figures/format.js";
import {play, safeGain, stop} from "../../figures/loudspeaker.js";
import type {View} from "../../figures/persistent.js";
import type {SignalReport} from "./messages.js";
import {playbackRate} from "./summarize.js";

/** Buttons to hear the signal before and after the filter. The sound follows the design while it plays. */
export function listeningView(): View<[SignalReport]> {
  const buttons = {before: button("Before", () => press("before")), after: button("After", () => press("after"))};
  const caption = html`<p class="player-caption"></p>`;
  let report: SignalReport = {remarks: []};
  let playing: keyof typeof buttons | undefined;

  function onEnd(): void {
    playing = undefined;
    describe();
  }

  function press(side: keyof typeof buttons): void {
    if (playing === side) return stop();
    playing = side;
    sound();
    describe();
  }

  function sound(): void {
    if (!playing) return;
    const [{facts, before}, side] = [report, report[playing]];
    if (!facts || !before || !side) return stop();
    // Both sides share the input's gain, so that the ear hears what the filter did to the level.
    play(centred(side.excerpt), playbackRate(facts.sampleRate), safeGain(centred(before.excerpt)), onEnd);
  }

  function describe(): void {
    for (const side of ["before", "after"] as const) {
      buttons[side].ariaPressed = String(playing === side);
      buttons[side].disabled = !report[side];
    }
    const {facts, before} = report;
    if (!facts || !before) return setText(caption, "");
    const speed = playbackRate(facts.sampleRate) / facts.sampleRate;
    const pace = speed === 1 ? "" : `, at ${significant(speed, 2)} times the true speed`;
    setText(caption, `Plays ${significant(before.excerpt.length / facts.sampleRate, 2)} s in a loop${pace}.`);
  }

  return {
    element: html`<div class="player">${buttons.before}${buttons.after}${caption}</div>`,
    update(latest) {
      report = latest;
      sound();
      describe();
    }
  };
}

/** An offset cannot be heard, and would use up the loudspeaker's range. */
function centred(samples: Float64Array): Float64Array {
  const offset = mean(samples) ?? 0;
  return samples.map((value) => value - offset);
}

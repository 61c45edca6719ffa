import {applyFilter, largestPoleRadius} from "../dsp/index.js";
import type {DigitalFilter} from "../dsp/index.js";
import {button, menu} from "./controls.js";
import {html, setAttributes, setText} from "./dom.js";
import {play, safeGain, stop} from "./loudspeaker.js";
import {persistent} from "./persistent.js";
import type {View} from "./persistent.js";
import {sounds} from "./sounds.js";
import type {Sound} from "./sounds.js";

/** A filter, or any other way from samples to samples. */
type Process = DigitalFilter | ((samples: Float64Array) => Float64Array);

export interface PlayerOptions {
  /** What the menu offers, fixed when the player first appears. Default: melody, noise and sweep. */
  sounds?: readonly Sound[];
  /** Default: the filter's, if a browser can play at that rate; else 8000. */
  sampleRate?: number;
}

const millisecondsBetweenUpdates = 120;

/** Buttons to hear a sound before and after a filter. The sound follows the filter while it plays. */
export function playerView(): View<[process: Process, options?: PlayerOptions]> {
  const buttons = {
    before: button("Before", () => press("before")),
    after: button("After", () => press("after"))
  };
  const caption = html`<p class="player-caption" role="status"></p>`;
  const element = html`<div class="player">${buttons.before}${buttons.after}${caption}</div>`;
  let chooser: ReturnType<typeof menu<Sound>> | undefined;
  let process: Process;
  let sampleRate = 0;
  let input: Float64Array | undefined;
  let side: keyof typeof buttons | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const unstable = (): boolean => typeof process !== "function" && largestPoleRadius(process) > 1 + 1e-12;

  function onEnd(): void {
    side = undefined;
    describe();
  }

  function press(pressed: keyof typeof buttons): void {
    if (side === pressed) return stop();
    side = pressed;
    sound();
    describe();
  }

  function sound(): void {
    timer = undefined;
    if (!side) return;
    input ??= chooser!.value.samples(sampleRate);
    const output = side === "before" ? input : unstable() ? new Float64Array(input.length) : loop(process, input);
    // Both sides share the input's gain, so that the ear hears what the filter did to the level.
    play(output, sampleRate, safeGain(input), onEnd);
  }

  function describe(): void {
    for (const [name, pressable] of Object.entries(buttons))
      setAttributes(pressable, {"aria-pressed": String(name === side)});
    const rate = `Played at ${sampleRate / 1000} kHz.`;
    setText(
      caption,
      unstable() ? "The filter is unstable, so its output is muted." : `${chooser!.value.description} ${rate}`
    );
  }

  function chooseSound(): void {
    input = undefined;
    sound();
    describe();
  }

  return {
    element,
    update(latest, options = {}) {
      process = latest;
      const rate = options.sampleRate ?? playableRate(latest);
      if (rate !== sampleRate) [sampleRate, input] = [rate, undefined];
      if (!chooser) {
        const offered = options.sounds ?? [sounds.melody, sounds.noise, sounds.sweep];
        chooser = menu({label: "Listen to", options: Object.fromEntries(offered.map((each) => [each.name, each]))});
        chooser.addEventListener("input", chooseSound);
        element.prepend(chooser);
      }
      describe();
      if (side === "after") timer ??= setTimeout(sound, millisecondsBetweenUpdates);
    },
    dispose: () => side && stop()
  };
}

export const player = persistent(playerView);

function playableRate(process: Process): number {
  const rate = typeof process === "function" ? 0 : process.sampleRate;
  return rate >= 8000 && rate <= 96_000 ? rate : 8000;
}

/** Runs the sound through twice and keeps the second pass, which has no start-up and so loops without a click. */
function loop(process: Process, input: Float64Array): Float64Array {
  const twice = new Float64Array(2 * input.length);
  twice.set(input);
  twice.set(input, input.length);
  return (typeof process === "function" ? process(twice) : applyFilter(process, twice)).subarray(input.length);
}

import {select} from "d3";
import {html, setText} from "./dom.js";
import {persistent} from "./persistent.js";
import type {View} from "./persistent.js";

export type Tone = "plain" | "good" | "bad";

/** A sentence about the state of a figure. It keeps two lines of room, so nothing moves when it changes. */
export function statusView(): View<[text: string, tone?: Tone]> {
  const element = html`<p class="status" role="status"></p>`;
  return {
    element,
    update(text, tone = "plain") {
      setText(element, text);
      if (element.dataset.tone !== tone) element.dataset.tone = tone;
    }
  };
}

/** A row of named values. */
export function readoutView(): View<[values: Record<string, string | number>]> {
  const element = html`<dl class="readout"></dl>`;
  return {
    element,
    update(values) {
      select(element)
        .selectAll<HTMLElement, unknown>("div")
        .data(Object.entries(values))
        .join((enter) =>
          enter.append(
            () =>
              html`<div>
                <dt></dt>
                <dd></dd>
              </div>`
          )
        )
        .each(function ([name, value]) {
          setText(this.children[0], name);
          setText(this.children[1], String(value));
        });
    }
  };
}

/** A bar for a long run, from 0 to 1. It keeps its place when the run is over. */
export function progressView(): View<[progress: number]> {
  const bar = html<HTMLProgressElement>`<progress aria-label="Progress of the computation"></progress>`;
  const element = html`<div class="progress">${bar}</div>`;
  return {
    element,
    update(progress) {
      bar.value = progress;
      element.ariaBusy = String(progress < 1);
    }
  };
}

export const status = persistent(statusView);
export const readout = persistent(readoutView);
export const progressBar = persistent(progressView);

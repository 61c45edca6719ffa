import {select} from "d3";
import {slider} from "../../figures/controls.js";
import {html, uniqueId} from "../../figures/dom.js";
import type {Look} from "./messages.js";

export interface LookControls {
  element: HTMLElement;
  value(): Look;
  offerChannels(names: string[]): void;
  reset(): void;
}

/** Which channel, and which stretch of it, is shown and played. */
export function lookControls(onChange: () => void): LookControls {
  const zoom = slider({label: "Zoom", range: [0, 100], value: 0, unit: "%"});
  const position = slider({label: "Position", range: [0, 100], step: 0.1, value: 0, unit: "%"});
  const id = uniqueId();
  const list = html<HTMLSelectElement>`<select id=${id}></select>`;
  const channel = html`<div class="control menu" hidden><label for=${id}>Channel</label>${list}</div>`;
  const element = html`<div class="controls">${zoom}${position}${channel}</div>`;
  element.addEventListener("input", onChange);
  return {
    element,
    value() {
      position.querySelector("input")!.disabled = zoom.value === 0;
      return {channel: Math.max(0, list.selectedIndex), zoom: zoom.value / 100, position: position.value / 100};
    },
    offerChannels(names) {
      channel.hidden = names.length < 2;
      select(list).selectAll("option").data(names).join("option").text(String);
    },
    reset() {
      zoom.value = position.value = list.selectedIndex = 0;
    }
  };
}

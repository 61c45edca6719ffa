import {slider} from "../figures/controls.js";
import type {Control} from "../figures/controls.js";
import {html} from "../figures/dom.js";
import {positionsOf, sliderValue} from "./values/slider.js";
import type {Slider, SliderPosition} from "./values/slider.js";

export interface SlidersView {
  element: HTMLElement;
  count(): number;
  update(sliders: Slider[], positions: SliderPosition[]): void;
}

/** A cell's sliders. One that the code has not changed keeps its element, and so the pointer and the focus. */
export function slidersView(onSlide: (positions: SliderPosition[]) => void): SlidersView {
  let sliders: Slider[] = [];
  const controls: Control<number>[] = [];
  const element = html`<div class="controls"></div>`;
  element.addEventListener("input", (event) => {
    event.stopPropagation();
    onSlide(positionsOf(sliders, []).map((position, i) => ({...position, value: controls[i].value})));
  });

  return {
    element,
    count: () => sliders.length,
    update(latest, positions) {
      controls.splice(latest.length).forEach((control) => control.remove());
      latest.forEach((wanted, i) => {
        const {label, min, max, step} = wanted;
        const value = sliderValue(wanted, positions[i]);
        if (JSON.stringify(wanted) !== JSON.stringify(sliders[i])) {
          const format = (shown: number): string => String(shown).replace("-", "−");
          const control = slider({label, range: [min, max], step, value, format});
          if (controls[i]) controls[i].replaceWith(control);
          else element.append(control);
          controls[i] = control;
        } else if (controls[i].value !== value) controls[i].value = value;
      });
      sliders = latest;
    }
  };
}

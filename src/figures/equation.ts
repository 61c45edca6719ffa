import type katex from "katex";
import {html} from "./dom.js";
import {boxedSlot, openSlots, takeNumbers, textSlot} from "./equation-slots.js";
import type {Fill} from "./equation-slots.js";
import {persistent} from "./persistent.js";
import type {View} from "./persistent.js";
import {numberTex} from "./tex.js";

const millisecondsAtRest = 150;

let renderer: typeof katex | undefined;

/**
 * An equation that follows a control. Typesetting takes longer than a frame can spare, so the equation is set once,
 * and while only its numbers change they are written into their places.
 */
export function equationView(): View<[tex: string]> {
  const element = html`<div class="equation live" tabindex="0"></div>`;
  let latest = "";
  let set: {skeleton: string; seen: Fill; spoken: Fill} | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function typeset({render}: typeof katex): void {
    const {skeleton, numbers} = takeNumbers(latest);
    clearTimeout(timer);
    if (skeleton === set?.skeleton) {
      // The MathML copy is for screen readers. It is slow to lay out, and can wait until the control rests.
      timer = setTimeout(set.spoken, millisecondsAtRest, numbers);
    } else {
      render(skeleton, element, {displayMode: true});
      const seen = openSlots(element.querySelector(".katex-html")!, boxedSlot);
      set = {skeleton, seen, spoken: openSlots(element.querySelector(".katex-mathml")!, textSlot)};
      set.spoken(numbers);
    }
    set.seen(numbers);
  }

  async function load(): Promise<void> {
    element.ariaBusy = "true";
    renderer = (await import("katex")).default;
    element.ariaBusy = null;
    typeset(renderer);
  }

  return {
    element,
    update(tex) {
      latest = tex;
      if (renderer) typeset(renderer);
      else void load();
    }
  };
}

const show = persistent(equationView);

/** A live equation, as a tagged template of TeX. A number is shown to three decimals; a string is taken as TeX. */
export function equation(strings: TemplateStringsArray, ...values: (number | string)[]): HTMLElement {
  return show(String.raw(strings, ...values.map((value) => (typeof value === "number" ? numberTex(value) : value))));
}

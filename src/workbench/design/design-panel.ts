import {range} from "d3";
import {MAX_ORDER} from "../../dsp/index.js";
import type {Band, Family} from "../../dsp/index.js";
import {choice, menu, slider, toggle} from "../../figures/controls.js";
import type {Control} from "../../figures/controls.js";
import {html} from "../../figures/dom.js";
import {bandNames, byName, familyNames} from "../../figures/names.js";
import {bind} from "../bind.js";
import {numberField} from "../number-field.js";
import type {Store} from "../store.js";
import {maskFamilies, sampleRates} from "./design.js";
import type {Design, Recipe} from "./design.js";
import {designBy, edgesFor, retune, withMask, withRecipe} from "./edits.js";
import {hasFloor, hasRipple, isPassEdge, usesMask} from "./realize.js";
import {rootFields} from "./root-fields.js";
import type {Selection} from "./root-fields.js";

/** The controls that set the filter. */
export function designPanel(store: Store, selection: Selection, announce: (text: string) => void): HTMLElement {
  const ways = {Mask: "mask", Order: "order", Smith: "smith", Roots: "roots"} as const;
  const way = bind(
    store,
    choice<Recipe["by"]>({label: "Design from", options: ways}),
    ({recipe}) => recipe.by,
    (design, by) => designBy(by, design, store.state.filter)
  );
  const rate = bind(
    store,
    numberField({label: "Sample rate (Hz)", range: sampleRates}),
    ({sampleRate}) => sampleRate,
    (design, sampleRate) => {
      const tuned = retune(design, sampleRate);
      announce(tuned.remark);
      return tuned.design;
    }
  );
  const hints = Object.entries(wayHints).map(([by, text]) => {
    const hint = html`<p class="workbench-hint">${text}</p>`;
    store.subscribe(({design}) => hint.toggleAttribute("hidden", design.recipe.by !== by));
    return hint;
  });
  way.classList.add("workbench-wide");
  return html`<div class="workbench-panel" role="group" aria-label="Design">
    ${way}${hints}${rate}${recipeFields(store)}${rootFields(store, selection)}${maskFields(store)}
  </div>`;
}

const wayHints = {
  mask: "Say what must pass and what must stop. You get the lowest order that does it.",
  order: "Choose a family, an order and a cutoff.",
  smith: "A Chebyshev filter from Smith’s four parameters.",
  roots: "Drag the poles and zeros in the plane, or type where they go."
};

function recipeFields(store: Store): HTMLElement[] {
  function field<By extends Recipe["by"], Key extends keyof Recipe<By>>(
    by: By,
    key: Key,
    control: Control<Recipe<By>[Key]>,
    applies: (recipe: Recipe<By>) => boolean = () => true
  ): HTMLElement {
    const get = ({recipe}: Design) =>
      recipe.by === by && applies(recipe as Recipe<By>) ? (recipe as Recipe<By>)[key] : undefined;
    return bind(store, control, get, (design, value) => withRecipe(design, {[key]: value}));
  }
  const cutoffs = ({recipe}: Design): number[] => ("cutoff" in recipe ? recipe.cutoff : []);
  const cutoff = (label: string, index: number, count: number): HTMLElement =>
    bind(
      store,
      numberField({label}),
      (design) => (cutoffs(design).length === count ? cutoffs(design)[index] : undefined),
      (design, value) => withRecipe(design, {cutoff: cutoffs(design).with(index, value)})
    );
  const families = byName<Family>(familyNames);
  const forMasks = Object.fromEntries(maskFamilies.map((family) => [familyNames[family], family]));

  return [
    field("mask", "family", menu({label: "Family", options: forMasks})),
    field("order", "family", menu({label: "Family", options: families})),
    bind(
      store,
      menu({label: "Band", options: byName<Band>(bandNames)}),
      ({recipe}) => (recipe.by === "order" ? recipe.band : undefined),
      (design, band) => withRecipe(design, {band, cutoff: edgesFor(band, cutoffs(design), 1)})
    ),
    field("smith", "band", menu({label: "Band", options: {"Low-pass": "lowpass", "High-pass": "highpass"} as const})),
    field("order", "method", menu({label: "Method", options: {Bilinear: "bilinear", Impulse: "impulse"} as const})),
    field("order", "order", slider({label: "Order", range: [1, MAX_ORDER], value: 4})),
    cutoff("Cutoff (Hz)", 0, 1),
    cutoff("Low cutoff (Hz)", 0, 2),
    cutoff("High cutoff (Hz)", 1, 2),
    field("order", "rippleDb", numberField({label: "Ripple (dB)"}), ({family}) => hasRipple(family)),
    field("order", "attenuationDb", numberField({label: "Attenuation (dB)"}), ({family}) => hasFloor(family)),
    field("smith", "ripplePercent", slider({label: "Ripple", range: [0, 29], step: 0.1, value: 0.5, unit: "%"})),
    field("smith", "poles", slider({label: "Poles", range: [2, 20], step: 2, value: 4}))
  ];
}

function maskFields(store: Store): HTMLElement {
  const field = <T>(
    control: Control<T>,
    get: (mask: Design["mask"]) => T | undefined,
    set: (mask: Design["mask"], value: T) => Partial<Design["mask"]>
  ): HTMLElement =>
    bind(
      store,
      control,
      (design) => (usesMask(design) ? get(design.mask) : undefined),
      (design, value) => withMask(design, set(design.mask, value))
    );
  const edges = [2, 4].flatMap((count) =>
    range(count).flatMap((index) =>
      [true, false].map((pass) =>
        field(
          numberField({label: `${pass ? "Pass" : "Stop"} edge${count === 2 ? "" : index < 2 ? " 1" : " 2"} (Hz)`}),
          (mask) => (mask.edges.length === count && isPassEdge(mask, index) === pass ? mask.edges[index] : undefined),
          (mask, value) => ({edges: mask.edges.with(index, value)})
        )
      )
    )
  );
  const loss = (key: "rippleDb" | "attenuationDb", label: string): HTMLElement =>
    field(
      numberField({label, range: [1e-30, 1000]}),
      (mask) => mask[key],
      (_, value) => ({[key]: value})
    );
  const band = field(
    menu({label: "Shape of the mask", options: byName<Band>(bandNames)}),
    (mask) => mask.band,
    (mask, band) => ({band, edges: edgesFor(band, mask.edges, 2)})
  );
  band.classList.add("workbench-wide");
  const check = bind(
    store,
    toggle({label: "Check against a mask"}),
    ({recipe, checkMask}) => (recipe.by === "mask" ? undefined : checkMask),
    (design, checkMask) => ({...design, checkMask})
  );
  return html`<div class="workbench-mask">
    ${check}${band}${edges}${loss("rippleDb", "Pass loss ≤ (dB)")}${loss("attenuationDb", "Stop loss ≥ (dB)")}
  </div>`;
}

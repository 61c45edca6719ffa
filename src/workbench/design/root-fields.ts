import {select} from "d3";
import {complex, conjugatePair} from "../../dsp/index.js";
import type {Complex} from "../../dsp/index.js";
import {button, toggle} from "../../figures/controls.js";
import {html, uniqueId} from "../../figures/dom.js";
import {bind} from "../bind.js";
import {numberField} from "../number-field.js";
import type {Store} from "../store.js";
import {mostRoots} from "./design.js";
import type {Design} from "./design.js";
import {withRecipe} from "./edits.js";
import {tidy} from "./names.js";

type Kind = "poles" | "zeros";

/** The root that the fields show: the last one added, chosen or dragged. */
export interface Selection {
  kind: Kind;
  index: number;
}

interface Entry extends Selection {
  root: Complex;
  name: string;
}

/** Each real root and each conjugate pair, once. */
function entries({recipe}: Design): Entry[] {
  if (recipe.by !== "roots") return [];
  return (["poles", "zeros"] as const).flatMap((kind) =>
    recipe[kind]
      .map((root, index) => ({kind, index, root}))
      .filter(({root}) => root.im >= 0)
      .map((entry, i) => ({
        ...entry,
        name: `${entry.root.im ? `Pair of ${kind}` : `Real ${kind.slice(0, -1)}`} ${i + 1}`
      }))
  );
}

export function selected(design: Design, {kind, index}: Selection): Entry | undefined {
  const all = entries(design);
  return all.find((entry) => entry.kind === kind && entry.index === index) ?? all[0];
}

/** Puts other roots, or none, in the place of a real root or a pair. */
function replace(design: Design, {kind, index, root}: Entry, [first, second]: Complex[]): Design {
  const roots = design.recipe.by === "roots" ? design.recipe[kind] : [];
  const mate = root.im ? roots.findIndex(({re, im}) => re === root.re && im === -root.im) : -1;
  return withRecipe(design, {
    [kind]: roots.flatMap((other, i) => (i === index ? first : i === mate ? second : other) ?? [])
  });
}

export function rootFields(store: Store, selection: Selection): HTMLElement {
  const current = (design = store.state.design): Entry | undefined => selected(design, selection);
  const toHertz = ({sampleRate}: Design): number => sampleRate / (2 * Math.PI);
  // A pair stays a pair, even on the real axis.
  const pair = (radius: number, angle: number): Complex[] => {
    const {re, im} = complex.polar(radius, angle);
    return [1, -1].map((sign) => ({re, im: sign * Math.max(Math.abs(im), 1e-12)}));
  };
  const field = (
    control: ReturnType<typeof numberField>,
    paired: boolean,
    get: (root: Complex, design: Design) => number,
    set: (value: number, root: Complex, design: Design) => Complex[]
  ): HTMLElement =>
    bind(
      store,
      control,
      (design) => {
        const root = current(design)?.root;
        return root && root.im > 0 === paired ? tidy(get(root, design), 7) : undefined;
      },
      (design, value) => replace(design, current(design)!, set(value, current(design)!.root, design))
    );
  const place = [
    field(numberField({label: "Radius", range: [1e-6, 1e6]}), true, complex.abs, (r, root) =>
      pair(r, complex.arg(root))
    ),
    field(
      numberField({label: "Frequency (Hz)", range: [0, 1e30]}),
      true,
      (root, design) => complex.arg(root) * toHertz(design),
      (frequency, root, design) => pair(complex.abs(root), Math.min(Math.PI, frequency / toHertz(design)))
    ),
    field(
      numberField({label: "Real part", range: [-1e6, 1e6]}),
      false,
      ({re}) => re,
      (re) => [{re, im: 0}]
    )
  ];

  const adders = (["poles", "zeros"] as const).flatMap((kind) =>
    [true, false].map((paired) => {
      const noun = kind.slice(0, -1);
      const radius = kind === "poles" ? 0.7 : 1;
      return button(paired ? `+ Pair of ${kind}` : `+ Real ${noun}`, () => {
        const {design} = store.state;
        if (design.recipe.by !== "roots" || design.recipe[kind].length + 2 > mostRoots) return;
        const added = paired ? conjugatePair(radius, Math.PI / 2) : [{re: -radius, im: 0}];
        Object.assign(selection, {kind, index: design.recipe[kind].length + added.findIndex(({im}) => im >= 0)});
        store.change(withRecipe(design, {[kind]: [...design.recipe[kind], ...added]}));
      });
    })
  );
  const remove = button("Remove it", () => store.change(replace(store.state.design, current()!, [])));
  const clear = button("Remove all", () =>
    store.change(withRecipe(store.state.design, {poles: [], zeros: [], gain: 1}))
  );

  const id = uniqueId();
  const list = html<HTMLSelectElement>`<select id=${id}></select>`;
  list.addEventListener("input", () => {
    const {kind, index} = entries(store.state.design)[list.selectedIndex];
    Object.assign(selection, {kind, index});
    store.refresh();
  });

  const normalize = bind(
    store,
    toggle({label: "Hold the peak at 0 dB"}),
    ({recipe}) => (recipe.by === "roots" ? recipe.normalize : undefined),
    (design, normalize) => withRecipe(design, {normalize, gain: store.state.filter.gain})
  );
  const gain = bind(
    store,
    numberField({label: "Gain factor", range: [-1e30, 1e30]}),
    ({recipe}) => (recipe.by === "roots" && !recipe.normalize ? recipe.gain : undefined),
    (design, gain) => withRecipe(design, {gain})
  );

  const element = html`<div class="workbench-roots">
    ${adders}
    <div class="control menu workbench-wide"><label for=${id}>Root</label>${list}</div>
    ${place}
    <div class="workbench-wide workbench-buttons">${remove}${clear}</div>
    ${normalize}${gain}
  </div>`;
  store.subscribe(({design}) => {
    element.toggleAttribute("hidden", design.recipe.by !== "roots");
    const all = entries(design);
    const {name} = current(design) ?? {};
    select(list)
      .selectAll<HTMLOptionElement, Entry>("option")
      .data(all, (entry) => entry.name)
      .join((enter) => enter.append("option").text((entry) => entry.name));
    list.value = name ?? "";
    list.disabled = remove.disabled = clear.disabled = all.length === 0;
  });
  return element;
}

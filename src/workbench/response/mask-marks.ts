import {frequencyResponse, toDecibels} from "../../dsp/index.js";
import {region} from "../../figures/chart/annotations.js";
import type {Handle, Mark, Range} from "../../figures/chart/chart.js";
import {dots} from "../../figures/chart/marks.js";
import type {Design} from "../design/design.js";
import {moveEdge, withMask, withRecipe} from "../design/edits.js";
import {tidy} from "../design/names.js";
import {isPassEdge, usesMask} from "../design/realize.js";
import type {Store} from "../store.js";

const forbidden = {colour: "bad", opacity: 0.14} as const;

/** Shades where the gain may not go. */
export function maskRegions(design: Design): Mark[] {
  if (!usesMask(design)) return [];
  const {mask, sampleRate} = design;
  const bounds = [sampleRate * 1e-15, ...mask.edges, sampleRate / 2];
  return bounds.flatMap((from, i) => {
    if (i % 2 === 1) return [];
    const x: Range = [from, bounds[i + 1]];
    if (!isPassEdge(mask, Math.max(0, i - 1))) return [region({x, y: [-mask.attenuationDb, 1000]}, forbidden)];
    return [region({x, y: [-1000, -mask.rippleDb]}, forbidden), region({x, y: [0, 1000]}, forbidden)];
  });
}

/**
 * Handles for the mask's corners and the cutoffs, with a dot under each. On the whole gain axis the ripple is too small
 * to drag, so a passband corner moves up and down only in the `closeUp`.
 */
export function edgeHandles(store: Store, x: Range, closeUp: boolean): {handles: Handle[]; marks: Mark[]} {
  const {design, filter} = store.state;
  const {mask, recipe, sampleRate, axis} = design;
  const drag = (changed: Design): void => store.change(changed, {dragging: true});
  const moved = (edges: number[], index: number, to: number): number[] =>
    to === edges[index]
      ? edges
      : moveEdge(edges, index, to, axis === "log" ? to / 100 : (x[1] - x[0]) / 300, sampleRate);

  const corners = (usesMask(design) ? mask.edges : []).flatMap((edge, index): Handle[] => {
    const pass = isPassEdge(mask, index);
    if (closeUp && !pass) return [];
    const side = mask.edges.length === 2 ? "" : index < 2 ? ", low" : ", high";
    const loss = (y: number): Partial<Design["mask"]> =>
      pass
        ? {rippleDb: tidy(Math.max(mask.rippleDb / 10, 0.001, Math.min(mask.attenuationDb / 2, -y)), 2)}
        : {attenuationDb: Math.max(Math.ceil(mask.rippleDb + 1), Math.round(-y))};
    const y = pass ? -mask.rippleDb : -mask.attenuationDb;
    return [
      {
        x: edge,
        y,
        label: `${closeUp ? "Passband loss" : pass ? "Passband edge" : "Stopband edge"}${side}`,
        colour: "bad",
        along: closeUp ? "y" : pass ? "x" : undefined,
        move: (toX, toY) =>
          drag(
            withMask(design, {
              edges: Math.abs(toX / edge - 1) < 1e-9 ? mask.edges : moved(mask.edges, index, toX),
              ...(Math.abs(toY - y) < 1e-9 ? {} : loss(toY))
            })
          )
      }
    ];
  });

  const cutoffs = "cutoff" in recipe && !closeUp ? recipe.cutoff : [];
  const gains = frequencyResponse(filter, cutoffs).magnitude;
  const knobs = cutoffs.map((cutoff, index): Handle => ({
    x: cutoff,
    y: Math.max(-300, toDecibels(gains[index])),
    label: cutoffs.length === 1 ? "Cutoff" : `${index ? "High" : "Low"} cutoff`,
    colour: "response",
    along: "x",
    move: (to) => drag(withRecipe(design, {cutoff: moved(cutoffs, index, to)}))
  }));
  // Of two handles in one place a drag takes the first.
  const handles = [...knobs, ...corners];
  return {handles, marks: handles.map(({x, y, colour}) => dots([x], [y], {colour, radius: 3.5}))};
}

import {complex, digitalFilter, smithChebyshevStages} from "../../dsp/index.js";
import type {Complex, DigitalFilter, SmithOptions, SmithStage} from "../../dsp/index.js";
import {fixed, formatComplex, plural} from "../../figures/index.js";
import {analogStage, circlePoles, unitStage} from "./stages.js";

export type Action = "start" | "circle" | "ellipse" | "bilinear" | "move" | "cascade" | "normalize";

/** The state of the design just after one box of the flow chart. */
export interface Step {
  action: Action;
  says: string;
  /** The stages that have been cascaded, and the filter that they make. */
  done: readonly SmithStage[];
  soFar: DigitalFilter;
  /** The stage in hand: its values, its poles in the s-plane and, once it has them, its digital form. */
  stage?: SmithStage;
  analogPoles?: readonly Complex[];
  digital?: DigitalFilter;
}

export function procedure(options: SmithOptions): Step[] {
  const {stages, gain, filter} = smithChebyshevStages(options);
  const identity = digitalFilter({zeros: [], poles: []});
  const where = options.band === "lowpass" ? "DC" : "0.5";
  return [
    {action: "start", says: "Start with H(z) = 1, the filter that changes nothing.", done: [], soFar: identity},
    ...stages.flatMap((_, i) => stageSteps(stages, i, stages[i - 1]?.cascade ?? identity)),
    {
      action: "normalize",
      says: `The gain at ${where} is ${fixed(gain)}. Divide the feed-forward coefficients by that, and the filter is finished.`,
      done: stages,
      soFar: filter
    }
  ];
}

function stageSteps(stages: readonly SmithStage[], i: number, soFar: DigitalFilter): Step[] {
  const stage = stages[i];
  const {P, PR, FC, LH, K} = stage;
  const [onCircle, analogPoles] = [circlePoles(stage), analogStage(stage).poles];
  const inHand = {done: stages.slice(0, i), soFar, stage, analogPoles};
  const pair = ({re, im}: Complex): string => formatComplex(complex.of(re, im)).replace("+", "±");
  return [
    {
      ...inHand,
      action: "circle",
      says: `Stage ${P} of ${stages.length} begins as a pair of poles on a circle in the s-plane, at ${pair(onCircle[0])}.`,
      analogPoles: onCircle
    },
    {
      ...inHand,
      action: "ellipse",
      says: PR
        ? `For ${PR} % of ripple the pair moves on to an ellipse, at ${pair(analogPoles[0])}.`
        : "With no ripple, the pair stays on the circle."
    },
    {
      ...inHand,
      action: "bilinear",
      says: "The bilinear transform carries the pair into the z-plane and adds two zeros at −1. This stage belongs to a low-pass with its cutoff at 1 rad/sample.",
      digital: unitStage(stage)
    },
    {
      ...inHand,
      action: "move",
      says: `A substitution with K = ${fixed(K)} moves the cutoff to ${FC}${LH ? ", and sends the zeros to +1 to make a high-pass" : ""}.`,
      digital: stage.filter
    },
    {
      action: "cascade",
      says: `The stage joins the cascade, which now has ${plural(2 * P, "pole")}. ${P < stages.length ? "Go round again." : "The shape is right, and only the level is left."}`,
      done: stages.slice(0, P),
      soFar: stage.cascade
    }
  ];
}

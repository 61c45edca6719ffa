import type * as Arquero from "arquero";
import type {SmithOptions, SmithStage} from "../../dsp/index.js";
import {dataTable, fixed} from "../../figures/index.js";
import {printed} from "../printed.js";

const inputs = ["FC", "LH", "PR", "NP", "P"] as const;

export const analogNames = ["circleRP", "circleIP", "ES", "VX", "KX", "RP", "IP", "T", "W", "M", "D"] as const;
export const digitalNames = ["X0", "X1", "X2", "Y1", "Y2", "K", "D2", "A0", "A1", "A2", "B1", "B2"] as const;
type Name = (typeof analogNames | typeof digitalNames)[number];

/** The settings of the controls that give one of the two printed data sets. */
export function printedSettings(index: number): SmithOptions & {stage: number} {
  const {FC, LH, PR, NP, P} = printed.smithStageTrace[index];
  return {band: LH ? "highpass" : "lowpass", cutoff: FC, ripplePercent: PR, poles: NP, stage: P};
}

export function printedTrace(stage: SmithStage): Record<string, number> | undefined {
  return printed.smithStageTrace.find((trace) => inputs.every((name) => trace[name] === stage[name]));
}

export function compareTrace(aq: typeof Arquero, stage: SmithStage, names: readonly Name[]): Arquero.ColumnTable {
  const trace = printedTrace(stage);
  return aq
    .from(names.map((name) => ({name, computed: stage[name] ?? NaN, printed: trace?.[name] ?? NaN})))
    .derive({difference: "d => d.computed - d.printed"});
}

export function traceTable(aq: typeof Arquero, stage: SmithStage, names: readonly Name[]): HTMLElement {
  const decimals = (label: string, count: number) => ({label, format: (value: number) => fixed(value, count)});
  return dataTable(compareTrace(aq, stage, names), {
    label: `The values from ${names[0]} to ${names.at(-1)}`,
    columns: {
      name: {label: "Name", format: (name: string) => name.replace(/circle(..)/, "$1, circle")},
      computed: decimals("Computed", 6),
      printed: decimals("Printed", 6),
      difference: decimals("Difference", 7)
    }
  });
}

import type * as Arquero from "arquero";
import {complex, toTransferFunction} from "../../dsp/index.js";
import type {DigitalFilter, TransferFunction} from "../../dsp/index.js";
import {subscript} from "../../figures/format.js";
import {dataTable, fixed, formatComplex} from "../../figures/index.js";
import {upperPoles} from "./charts.js";

interface Row {
  name: string;
  computed: number;
  printed: number;
  /** How many the manual prints. */
  decimals: number;
}

/** The coefficients that are neither 0 nor 1, beside the printed ones. They agree if they round to them. */
export function compareCoefficients(
  aq: typeof Arquero,
  filter: DigitalFilter,
  printed: TransferFunction
): Arquero.ColumnTable {
  const {numerator, denominator} = toTransferFunction(filter);
  const rows: Row[] = [
    ...[0, 2, 4].map((k) => ({
      name: `B${subscript(k)}`,
      computed: numerator[k],
      printed: printed.numerator[k],
      decimals: 8
    })),
    ...[1, 2, 3, 4].map((k) => ({
      name: `A${subscript(k)}`,
      computed: denominator[k],
      printed: printed.denominator[k],
      decimals: 4
    }))
  ];
  return aq.from(rows).derive({agrees: "d => op.abs(d.computed - d.printed) <= 0.5 * op.pow(10, -d.decimals)"});
}

export function comparisonTable(comparison: Arquero.ColumnTable): HTMLElement {
  return dataTable(comparison, {
    label: "The coefficients, computed and printed",
    columns: {
      name: "Name",
      computed: {label: "Computed", format: (value: number, {decimals}: Row) => fixed(value, decimals + 2)},
      printed: {label: "Printed", format: (value: number, {decimals}: Row) => fixed(value, decimals)},
      agrees: {label: "Agrees", format: (agrees: boolean) => (agrees ? "yes" : "no")}
    }
  });
}

/** The upper poles, with the printed ones if they are given. */
export function poleTable(filter: DigitalFilter, printed?: {poles: number[][]; poleRadii: number[]}): HTMLElement {
  const pair = (re: number, im: number): string => formatComplex({re, im}, 4).replace("+", "±");
  const rows = upperPoles(filter).map((pole, i) => ({
    Poles: pair(pole.re, pole.im),
    Radius: fixed(complex.abs(pole), 4),
    "Angle as a frequency": `${fixed((complex.arg(pole) * filter.sampleRate) / (2 * Math.PI), 1)} Hz`,
    ...(printed && {
      Printed: pair(printed.poles[i][0], printed.poles[i][1]),
      "Printed radius": fixed(printed.poleRadii[i], 4)
    })
  }));
  return dataTable(rows, {label: "The digital poles", rows: 2});
}

import type * as Arquero from "arquero";
import type {Recursion} from "../dsp/index.js";
import {nameCoefficients, symbolOf} from "../figures/conventions.js";
import type {Ratio} from "../figures/conventions.js";
import type {Convention} from "../figures/course-settings.js";
import {dataTable, significant} from "../figures/index.js";

export {conventionChoice} from "../figures/coefficient-table.js";

export interface Compared {
  name: string;
  forward: boolean;
  computed: number;
  printed: number;
}

function toRatio(given: Ratio | Recursion): Ratio {
  if ("numerator" in given) return given;
  return {numerator: given.feedforward, denominator: [1, ...given.feedback.map((b) => -b)]};
}

/** One row for each coefficient, named and signed by the convention. */
export function compareCoefficients(computed: Ratio, printed: Ratio | Recursion, convention: Convention): Compared[] {
  const [ours, theirs] = [computed, toRatio(printed)].map((ratio) => nameCoefficients(ratio, convention));
  return (["forward", "back"] as const).flatMap((side) =>
    theirs[side].map((coefficient, i) => ({
      name: symbolOf(coefficient),
      forward: side === "forward",
      computed: ours[side][i].value,
      printed: coefficient.value
    }))
  );
}

/** Shows such rows with their differences. `rows` fixes the height. */
export function comparisonTable(table: Arquero.ColumnTable, digits: number, rows: number): HTMLElement {
  const column = (label: string, count: number) => ({label, format: (value: number) => significant(value, count)});
  return dataTable(table.derive({difference: "d => d.computed - d.printed"}), {
    label: "The coefficients, computed and printed",
    rows,
    columns: {
      name: "Name",
      computed: column("Computed", digits),
      printed: column("Printed", digits),
      difference: column("Difference", 2)
    }
  });
}

import type * as Arquero from "arquero";
import {fromRecursion, largestPoleRadius, smithChebyshev, toRecursion} from "../../dsp/index.js";
import type {Recursion} from "../../dsp/index.js";
import type {Controls} from "../../figures/controls.js";
import {conventions, describeConvention, nameCoefficients} from "../../figures/conventions.js";
import type {Convention} from "../../figures/course-settings.js";
import {subscript} from "../../figures/format.js";
import {choice, controls, dataTable, fixed, menu, significant, status} from "../../figures/index.js";
import {printed} from "../printed.js";
import type {PrintedDesign} from "../printed.js";

type Band = PrintedDesign["band"];

interface Entry {
  cutoff: number;
  poles: number;
  convention: Convention;
}

export function entryControls(): Controls<Entry> {
  const signs = Object.fromEntries(Object.entries(conventions).map(([key, {name}]) => [name, key as Convention]));
  return controls({
    cutoff: menu({label: "Cutoff", options: [...new Set(printed.smithTables.map(({cutoff}) => cutoff))], value: 0.1}),
    poles: choice({label: "Poles", options: [2, 4, 6], value: 6}),
    convention: choice<Convention>({label: "Convention", options: signs, value: "smith"})
  });
}

function coefficients({feedforward, feedback}: Recursion, convention: Convention) {
  const ratio = {numerator: feedforward, denominator: [1, ...feedback.map((b) => -b)]};
  const {forward, back} = nameCoefficients(ratio, convention);
  return [...forward.map((c) => ({...c, forward: true})), ...back.map((c) => ({...c, forward: false}))];
}

/** One row for each coefficient of each of a band's 36 printed designs. */
export function compareTables(aq: typeof Arquero, band: Band, convention: Convention): Arquero.ColumnTable {
  const rows = printed.smithTables
    .filter((design) => design.band === band)
    .flatMap((design) => {
      const {cutoff, poles, ripplePercent} = design;
      const ours = coefficients(toRecursion(smithChebyshev({band, cutoff, poles, ripplePercent})), convention);
      return coefficients(design, convention).map(({letter, index, value, forward}, i) => {
        return {cutoff, poles, forward, name: letter + subscript(index), computed: ours[i].value, printed: value};
      });
    });
  return aq.from(rows).derive({difference: "d => d.computed - d.printed"});
}

/** The worst disagreement at each cutoff: relative for the feed-forward, which can be tiny, and absolute for the feedback. */
export function worstByCutoff(comparison: Arquero.ColumnTable): Arquero.ColumnTable {
  return comparison.groupby("cutoff").rollup({
    feedforward: "d => op.max(d.forward ? op.abs(d.difference / d.printed) : 0)",
    feedback: "d => op.max(d.forward ? 0 : op.abs(d.difference))"
  });
}

const digits = (label: string, count: number) => ({label, format: (value: number) => significant(value, count)});

export function entryTable(comparison: Arquero.ColumnTable, {cutoff, poles}: Entry): HTMLElement {
  return dataTable(
    comparison.params({cutoff, poles}).filter("(d, $) => d.cutoff === $.cutoff && d.poles === $.poles"),
    {
      label: "One design, computed and printed",
      rows: 14,
      columns: {
        name: "Name",
        computed: digits("Computed", 7),
        printed: digits("Printed", 7),
        difference: digits("Difference", 1)
      }
    }
  );
}

export function summaryTable(comparison: Arquero.ColumnTable, {cutoff}: Entry): HTMLElement {
  return dataTable(worstByCutoff(comparison), {
    label: "The largest differences at each cutoff",
    columns: {
      cutoff: {label: "Cutoff", format: (value: number) => fixed(value, 3)},
      feedforward: digits("Feed-forward, relative", 1),
      feedback: digits("Feedback", 1)
    },
    highlight: (row: {cutoff: number}) => row.cutoff === cutoff
  });
}

export function entryStatus(band: Band, {cutoff, poles, convention}: Entry): HTMLElement {
  const {feedforward, feedback, markedUnstable} = printed.smithTables.find(
    (design) => design.band === band && design.cutoff === cutoff && design.poles === poles
  )!;
  const radius = largestPoleRadius(fromRecursion({feedforward, feedback}));
  const warning = markedUnstable ? " Smith marks this entry as unstable." : "";
  return status(
    `${describeConvention(convention)}. With the printed digits, the largest pole radius is ${fixed(radius)}.${warning}`,
    radius < 1 ? "plain" : "bad"
  );
}

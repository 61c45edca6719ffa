import type * as Arquero from "arquero";
import {fromRecursion, largestPoleRadius, smithChebyshev, toTransferFunction} from "../../dsp/index.js";
import type {Controls} from "../../figures/controls.js";
import {describeConvention} from "../../figures/conventions.js";
import type {Convention} from "../../figures/course-settings.js";
import {choice, controls, dataTable, fixed, menu, significant, status} from "../../figures/index.js";
import {compareCoefficients, comparisonTable, conventionChoice} from "../comparison.js";
import {printed} from "../printed.js";
import type {PrintedDesign} from "../printed.js";

type Band = PrintedDesign["band"];

interface Entry {
  cutoff: number;
  poles: number;
  convention: Convention;
}

export function entryControls(): Controls<Entry> {
  return controls({
    cutoff: menu({label: "Cutoff", options: [...new Set(printed.smithTables.map(({cutoff}) => cutoff))], value: 0.1}),
    poles: choice({label: "Poles", options: [2, 4, 6], value: 6}),
    convention: conventionChoice("smith")
  });
}

/** One row for each coefficient of each of a band's 36 printed designs. */
export function compareTables(aq: typeof Arquero, band: Band, convention: Convention): Arquero.ColumnTable {
  const rows = printed.smithTables
    .filter((design) => design.band === band)
    .flatMap((design) => {
      const {cutoff, poles, ripplePercent} = design;
      const ours = toTransferFunction(smithChebyshev({band, cutoff, poles, ripplePercent}));
      return compareCoefficients(ours, design, convention).map((row) => ({cutoff, poles, ...row}));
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
  const entry = comparison.params({cutoff, poles}).filter("(d, $) => d.cutoff === $.cutoff && d.poles === $.poles");
  return comparisonTable(entry, 7, 14);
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

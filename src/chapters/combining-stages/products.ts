import {sum} from "d3";
import type {Recursion} from "../../dsp/index.js";
import {superscript} from "../../figures/format.js";
import {box, fixed, line, text} from "../../figures/index.js";
import type {Chart, Mark} from "../../figures/index.js";
import type {Connection, Pair} from "./stages.js";

export interface Product {
  title: string;
  rows: number[];
  columns: number[];
}

export type Part = "numerator" | "denominator";

export function denominatorOf({feedback}: Recursion): number[] {
  return [1, ...feedback.map((b) => -b)];
}

/** The products of polynomials whose sum is one part of the combined transfer function. */
export function productsFor(connection: Connection, part: Part, stages: Pair<Recursion>): Product[] {
  const [n1, n2] = stages.map(({feedforward}) => feedforward);
  const [d1, d2] = stages.map(denominatorOf);
  if (part === "denominator") return [{title: "D₁ × D₂", rows: d1, columns: d2}];
  if (connection === "cascade") return [{title: "N₁ × N₂", rows: n1, columns: n2}];
  return [
    {title: "N₁ × D₂", rows: n1, columns: d2},
    {title: "N₂ × D₁", rows: n2, columns: d1}
  ];
}

/** The entries of the tables that have this many samples of delay. */
export function termsOf(products: Product[], delay: number): number[] {
  return products.flatMap(({rows, columns}) =>
    rows.flatMap((row, i) => (delay - i in columns ? [row * columns[delay - i]] : []))
  );
}

/** The working for one coefficient, ending in its name in Smith's convention. */
export function workingTex(products: Product[], part: Part, delay: number): string {
  const terms = termsOf(products, delay);
  const added = terms.map((term, i) => `${i && term >= 0 ? "+" : ""}${term.toFixed(2)}`).join(" ");
  const total = Number(sum(terms).toFixed(12));
  if (part === "numerator") return `a_${delay} = ${terms.length > 1 ? `${added} =` : ""} ${total.toFixed(2)}`;
  if (delay === 0) return String.raw`1 \times 1 = 1 \quad \text{(there is no } b_0 \text{)}`;
  return `b_${delay} = -(${added}) = ${(-total).toFixed(2)}`;
}

/** Multiplication tables one above the other, with the entries of one delay boxed. */
export function productChart(products: Product[], delay: number): Chart {
  const names = products.map(({title}) => title).join(" and ");
  return {
    description: `Multiplication tables of ${names}. The entries with a delay of ${delay} are boxed.`,
    bare: true,
    x: {label: "", domain: [-0.7, 3.5]},
    y: {label: "", domain: [-9, 0.6]},
    height: 250,
    marks: products.flatMap((product, i) => tableMarks(product, products.length === 1 ? -2.5 : -5 * i, delay))
  };
}

function tableMarks({title, rows, columns}: Product, top: number, delay: number): Mark[] {
  const heading = (value: number, k: number): string => `${fixed(value, 1)}${k ? ` z${superscript(-k)}` : ""}`;
  const entry = (i: number, j: number): Mark => {
    const [at, value] = [[j + 1, top - i - 1] as const, fixed(rows[i] * columns[j], 2)];
    return i + j === delay ? box(at, [0.85, 0.88], value, "response") : text(at, value, {colour: "muted"});
  };
  return [
    text([-0.1, top], title, {bold: true, colour: "response"}),
    line([-0.65, 3.45, NaN, 0.5, 0.5], [top - 0.5, top - 0.5, NaN, top + 0.4, top - 3.5], {colour: "muted", width: 1}),
    ...rows.map((value, i) => text([-0.1, top - i - 1], heading(value, i), {bold: true})),
    ...columns.map((value, j) => text([j + 1, top], heading(value, j), {bold: true})),
    ...rows.flatMap((_, i) => columns.map((_, j) => entry(i, j)))
  ];
}

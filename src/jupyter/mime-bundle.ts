import {parseHTML} from "linkedom";
import {analogCoefficients, filterCharts, signalChart} from "../cells/values/charts.js";
import {describe} from "../cells/values/describe.js";
import type {Output, TableOutput} from "../cells/values/output.js";
import {toSections} from "../dsp/index.js";
import type {DigitalFilter} from "../dsp/index.js";
import type {Chart} from "../figures/chart/chart.js";
import {chartToSvg} from "../figures/chart/draw.js";
import {defaultHeight} from "../figures/chart/layout.js";
import {describeConvention} from "../figures/conventions.js";
import {formatCell} from "../figures/data-table.js";

/** One value in each form that Jupyter might use. */
export interface MimeBundle {
  "text/plain": string;
  "text/html"?: string;
  "image/svg+xml"?: string;
}

interface Piece {
  text: string;
  html: string;
  image?: Image;
}

interface Image {
  svg: string;
  width: number;
  height: number;
}

const {document} = parseHTML("<html></html>");

/** A filter as its poles, zeros, gain and coefficients; a signal as a plot; records as a table; the rest as text. */
export function toMimeBundle(value: unknown): MimeBundle {
  return bundleOutputs(describe(value));
}

export function bundleOutputs(outputs: Output[]): MimeBundle {
  const pieces = outputs.flatMap((output) => [
    ...(output.title ? [words("h4", output.title)] : []),
    ...piecesOf(output),
    ...(output.note ? [words("p", output.note)] : [])
  ]);
  const plain = {"text/plain": pieces.map(({text}) => text).join("\n")};
  if (outputs.every(({kind}) => kind === "text")) return plain;
  const images = pieces.flatMap(({image}) => image ?? []);
  return {
    ...plain,
    "text/html": pieces.map(({html}) => html).join("\n"),
    ...(images.length > 0 && {"image/svg+xml": stack(images)})
  };
}

/** The plots alone, as one image, for a front end that shows no HTML. */
function stack(images: Image[]): string {
  if (images.length === 1) return images[0].svg;
  let height = 0;
  const groups = images.map((image) => {
    const group = `<g transform="translate(0,${height})">${image.svg}</g>`;
    height += image.height;
    return group;
  });
  const width = Math.max(...images.map((image) => image.width));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${groups.join("")}</svg>`;
}

function piecesOf(output: Output): Piece[] {
  if (output.kind === "text") return [words("pre", output.text)];
  if (output.kind === "plot") return [picture(signalChart(output), 720)];
  if (output.kind === "table") return [table(output)];
  const {filter} = output;
  const [plane, gain] = filterCharts(filter);
  const coefficients =
    filter.domain === "s"
      ? [table(analogCoefficients(filter))]
      : [table(sectionTable(filter)), words("p", `Each section, with SciPy's signs: ${describeConvention("scipy")}`)];
  return [picture(plane, 320), picture(gain, 480), ...coefficients];
}

function sectionTable(filter: DigitalFilter): TableOutput {
  const rows = toSections(filter).map((row, i) => [i + 1, ...row]);
  return {kind: "table", columns: ["Section", "b₀", "b₁", "b₂", "a₀", "a₁", "a₂"], rows};
}

function escape(text: string): string {
  // Jupyter would take text between dollars for an equation, unless a tag stands between them.
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`).replaceAll("$", "<span>$</span>");
}

function words(tag: string, text: string): Piece {
  return {text, html: `<${tag}>${escape(text)}</${tag}>`};
}

function picture(chart: Chart, width: number): Piece {
  const svg = chartToSvg(chart, {width, document});
  return {text: chart.description, html: svg, image: {svg, width, height: chart.height ?? defaultHeight}};
}

function table({columns, rows}: TableOutput): Piece {
  const body = rows.map((row) => row.map(formatCell));
  const line = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => words(tag, cell).html).join("")}</tr>`;
  return {
    text: [columns, ...body].map((cells) => cells.join("\t")).join("\n"),
    html: `<table><thead>${line("th", columns)}</thead><tbody>${body.map((row) => line("td", row)).join("")}</tbody></table>`
  };
}

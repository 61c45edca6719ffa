import {select} from "d3";
import {setAttributes} from "../dom.js";
import type {Chart, Frame, LegendEntry, Mark, Shape} from "./chart.js";
import {paperPalette} from "./colours.js";
import type {Palette} from "./colours.js";
import {pixel, rectanglePath} from "./geometry.js";
import {defaultHeight, layOut} from "./layout.js";
import {paint} from "./paint.js";

/** Prepares an empty svg element, and returns the function that draws a chart in it, as often as needed. */
export function chartPainter(svg: SVGSVGElement, palette: Palette): (chart: Chart, width: number) => Frame {
  const root = select(svg).attr("class", "chart").attr("font-size", 12).attr("stroke-linejoin", "round");
  const background = root.append("g").attr("aria-hidden", true).node()!;
  // A nested svg clips without an id, which two charts pasted into one document could share.
  const clip = root.append("svg").attr("aria-hidden", true).attr("overflow", "hidden").node()!;
  const foreground = select(clip).append("g").attr("class", "marks").node()!;

  let drawn: {key: string; frame: Frame} | undefined;

  /** A drag seldom changes the axes, the title or the legend, so they are drawn only when it does. */
  function drawSurround(chart: Chart, width: number, legend: LegendEntry[]): Frame {
    const {x, y, title, height = defaultHeight, equalScales, bare} = chart;
    const swatches = legend.map(({label, swatch}) => [label, swatch(0, 0)]);
    const key = JSON.stringify([x, y, title, width, height, equalScales, bare, swatches]);
    if (key === drawn?.key && !x.format && !y.format) return drawn.frame;
    const {frame, surround} = layOut(chart, width, legend);
    // A little beyond the frame, so that a dot on its edge is whole.
    const area = [frame.left - 3, frame.top - 3, frame.right - frame.left + 6, frame.bottom - frame.top + 6].map(pixel);
    setAttributes(clip, {x: area[0], y: area[1], width: area[2], height: area[3], viewBox: area.join(" ")});
    paint(background, surround, palette);
    drawn = {key, frame};
    return frame;
  }

  return (chart, width) => {
    const height = chart.height ?? defaultHeight;
    const marks = chart.marks.filter((mark): mark is Mark => Boolean(mark));
    const legend = marks.flatMap((mark) => mark.legend ?? []);
    const frame = drawSurround(chart, width, legend);
    const role = chart.handles?.length || chart.cursor ? "group" : "img";
    setAttributes(svg, {width, height, viewBox: `0 0 ${width} ${height}`, role, "aria-label": chart.description});
    paint(foreground, [...marks.flatMap((mark) => mark.shapes(frame)), ...note(chart, frame)], palette);
    return frame;
  };
}

function note({note: text}: Chart, {right, bottom}: Frame): Shape[] {
  return text ? [{text, x: right - 6, y: bottom - 11, anchor: "end", colour: "bad", bold: true, halo: true}] : [];
}

/** A chart as the text of an SVG image on white, which needs no stylesheet. Outside a browser, pass a `document`. */
export function chartToSvg(chart: Chart, options: {width?: number; document?: Document} = {}): string {
  const {width = 560, document = globalThis.document} = options;
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  const root = select(svg).attr("font-family", "system-ui, sans-serif").attr("style", "max-width:100%;height:auto");
  root
    .append("path")
    .attr("d", rectanglePath(0, 0, width, chart.height ?? defaultHeight))
    .attr("fill", paperPalette("paper"));
  chartPainter(svg, paperPalette)({...chart, handles: undefined, cursor: undefined}, width);
  // As an attribute the description could hold a bare "<", which HTML allows and an SVG file does not.
  root.attr("aria-label", null).insert("title", ":first-child").text(chart.description);
  return svg.outerHTML.replace("<svg", `<svg xmlns="${namespace}"`);
}

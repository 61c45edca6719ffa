import {select} from "d3";
import {setAttributes, setText} from "../dom.js";
import type {Attributes} from "../dom.js";
import type {Label, Path, Shape} from "./chart.js";
import type {Palette} from "./colours.js";
import {pixel} from "./geometry.js";

/** Makes a group show these shapes, labels above paths, reusing the elements that it has. */
export function paint(group: SVGGElement, shapes: readonly Shape[], palette: Palette): void {
  const paths = shapes.filter((shape) => "d" in shape);
  const labels = shapes.filter((shape) => "text" in shape).filter(({x, y}) => !Number.isNaN(x + y));
  select(group)
    .selectAll<SVGPathElement, Path>("path")
    .data(paths)
    .join((enter) => enter.insert("path", "text"))
    .each(function (path) {
      setAttributes(this, pathAttributes(path, palette));
    });
  select(group)
    .selectAll<SVGTextElement, Label>("text")
    .data(labels)
    .join("text")
    .each(function (label) {
      setAttributes(this, labelAttributes(label, palette));
      setText(this, label.text);
    });
}

function pathAttributes({d, stroke, fill, width, dash, opacity, fillOpacity}: Path, palette: Palette): Attributes {
  return {
    d,
    fill: fill ? palette(fill) : "none",
    "fill-opacity": fillOpacity,
    stroke: stroke && palette(stroke),
    "stroke-width": width,
    "stroke-dasharray": dash ? "5 4" : undefined,
    opacity
  };
}

function labelAttributes(label: Label, palette: Palette): Attributes {
  const {x, y, colour = "ink", anchor = "middle", bold, upright, halo} = label;
  return {
    transform: `translate(${pixel(x)},${pixel(y)})${upright ? "rotate(-90)" : ""}`,
    dy: "0.35em",
    fill: palette(colour),
    "text-anchor": anchor,
    "font-weight": bold ? 600 : undefined,
    stroke: halo ? palette("paper") : undefined,
    "stroke-width": halo ? 3 : undefined,
    "paint-order": halo ? "stroke" : undefined
  };
}

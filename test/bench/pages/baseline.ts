// Runs in the page: what the same figure costs when it is built anew, as a plain Framework page would build it.
import * as Plot from "@observablehq/plot";
import katex from "katex";

/** The points of a drawn path, and whether they form a curve or stand alone. */
function readPath(path: Element) {
  const d = path.getAttribute("d") ?? "";
  const curve = !/[aH]/.test(d) && d.split("L").length > 2 * d.split("M").length;
  const points = [...d.matchAll(curve ? /[ML](-?[\d.]+),(-?[\d.]+)/g : /M(-?[\d.]+),(-?[\d.]+)/g)];
  return {curve, points: points.map(([, x, y]) => [Number(x), Number(y)])};
}

function readChart(chart: SVGSVGElement) {
  return {
    width: chart.width.baseVal.value,
    height: chart.height.baseVal.value,
    paths: [...chart.querySelectorAll(".marks path")].map(readPath).filter(({points}) => points.length > 0)
  };
}

function buildChart({width, height, paths}: ReturnType<typeof readChart>) {
  return Plot.plot({
    width,
    height,
    grid: true,
    x: {label: "x", domain: [0, width]},
    y: {label: "y", domain: [height, 0]},
    marks: [Plot.frame(), ...paths.map(({curve, points}) => (curve ? Plot.line : Plot.dot)(points))]
  });
}

function buildEquation(tex: string) {
  const element = document.createElement("div");
  katex.render(tex, element, {displayMode: true});
  return element;
}

const stage = document.createElement("div");
stage.style.cssText = "position: fixed; inset: 0; contain: strict; visibility: hidden";

function timeBuilding<Item>(items: Item[], build: (item: Item) => Element): number {
  if (items.length === 0) return 0;
  const start = performance.now();
  stage.replaceChildren(...items.map(build));
  stage.lastElementChild.getBoundingClientRect();
  return performance.now() - start;
}

/**
 * The milliseconds to build and lay out these charts with Plot, and these equations with KaTeX. Their contents are
 * read off beforehand, and they go in a box apart, so the rebuild pays nothing for the filter's mathematics, the
 * controls, the cells or the page's layout.
 */
export function rebuild(parts: Element[]): {charts: number; equations: number} {
  if (!stage.isConnected) document.body.append(stage);
  const charts = parts.filter((part) => part instanceof SVGSVGElement).map(readChart);
  const equations = parts.flatMap((part) => part.querySelector("annotation")?.textContent ?? []);
  return {charts: timeBuilding(charts, buildChart), equations: timeBuilding(equations, buildEquation)};
}

// Runs in the page: what the same charts cost when Observable Plot builds them anew, as a plain notebook would.
import * as Plot from "@observablehq/plot";

/** The points of a drawn path, and whether they form a curve or stand alone. */
function readPath(path: Element) {
  const d = path.getAttribute("d") ?? "";
  const curve = !/[aH]/.test(d) && d.split("L").length > 2 * d.split("M").length;
  const points = [...d.matchAll(curve ? /[ML](-?[\d.]+),(-?[\d.]+)/g : /M(-?[\d.]+),(-?[\d.]+)/g)];
  return {curve, points: points.map(([, x, y]) => [Number(x), Number(y)])};
}

const stage = document.createElement("div");
stage.style.cssText = "position: fixed; inset: 0; contain: strict; visibility: hidden";

/**
 * The milliseconds to build and lay out a plot of the same size and points for each chart. The points are read off
 * beforehand, so Plot is not charged for designing the filter, nor for any table or equation.
 */
export function rebuildWithPlot(charts: SVGSVGElement[]): number {
  const drawn = charts.map((chart) => ({
    width: chart.width.baseVal.value,
    height: chart.height.baseVal.value,
    paths: [...chart.querySelectorAll(".marks path")].map(readPath).filter(({points}) => points.length > 0)
  }));
  if (!stage.isConnected) document.body.append(stage);
  const start = performance.now();
  stage.replaceChildren(
    ...drawn.map(({width, height, paths}) =>
      Plot.plot({
        width,
        height,
        grid: true,
        x: {label: "x", domain: [0, width]},
        y: {label: "y", domain: [height, 0]},
        marks: [Plot.frame(), ...paths.map(({curve, points}) => (curve ? Plot.line : Plot.dot)(points))]
      })
    )
  );
  stage.lastElementChild.getBoundingClientRect();
  return performance.now() - start;
}

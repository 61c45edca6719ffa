import {mean} from "d3";
import {complex, conjugatePair, fromDecibels, toDecibels} from "../../dsp/index.js";
import type {DigitalFilter, Filter} from "../../dsp/index.js";
import {circle, ruleX, ruleY} from "../../figures/chart/annotations.js";
import type {Chart} from "../../figures/chart/chart.js";
import {dots} from "../../figures/chart/marks.js";
import {formatComplex} from "../../figures/format.js";
import {poleZeroChart} from "../../figures/pole-zero-chart.js";
import {parseComplex} from "../../figures/typed-number.js";
import type {Answers, Figure, Grip} from "../../grading/index.js";
import {ifPossible, typedRoots} from "../../grading/index.js";
import {gainChart} from "../gain-chart.js";
import {ownAnalog} from "./own-work.js";
import type {Specification} from "./specification.js";
import {prototypeOf, rippleDb} from "./specification.js";

/** The gain required at an edge, relative to K0. */
const edgeLevel = ({band}: Specification): number => (band === "bandpass" ? Math.SQRT1_2 : 1);

export function prototypeFigure(spec: Specification, answers: Answers): Figure {
  const typed = typedRoots(answers[spec.id("prototype")], 2);
  const poles = typed ?? conjugatePair(0.5, (2 * Math.PI) / 3);
  const grips = poles.map(({re, im}, index): Grip => ({
    x: re,
    y: im,
    label: `Pole ${index + 1}`,
    colour: "pole",
    step: [0.01, 0.01],
    place: (x, y) => [0, 1].map((other) => formatComplex({re: x, im: other === index ? y : -y}, 2))
  }));
  const title = typed ? "Your prototype’s poles" : "Drag a pole to begin";
  const plane = poleZeroChart({domain: "s", poles}, {title, legend: false, behind: [circle([0, 0], 1, {dash: true})]});
  const prototype = ifPossible(() => prototypeOf(poles));
  if (!prototype)
    return {charts: [{...plane, grips}], note: "The poles must be a conjugate pair, and not at the origin."};

  const required = dots([1], [edgeLevel(spec)], {colour: "second", glyph: "ring", label: "required"});
  const ceiling = spec.band === "lowpass" && ruleY(fromDecibels(rippleDb), {label: "top of the ripple"});
  const gain = gainChart(prototype, {
    title: "Their gain",
    x: [0, 3],
    y: [0, 1.5],
    height: 300,
    marks: [ceiling, required]
  });
  return {
    charts: [
      {...plane, grips},
      {...gain, cursor: undefined}
    ]
  };
}

/** The passband as a ratio, and a wider view in decibels. The scales are the requirement's, so a wrong gain shows. */
function responseCharts(spec: Specification, filter: Filter): Chart[] {
  const {F0, K0} = spec;
  const unit = filter.domain === "s" ? 2 * Math.PI : 1;
  const [from, to] = spec.band === "bandpass" ? [0.85, 1.15] : [0, 1.5];
  const edges = filter.domain === "z" && spec.edges;
  const required =
    edges &&
    dots(
      edges,
      edges.map(() => K0 * edgeLevel(spec)),
      {colour: "second", glyph: "ring", label: "required"}
    );
  const top = 10 * Math.ceil(toDecibels(K0) / 10 + 0.3);
  return [
    gainChart(filter, {
      title: "The passband",
      x: [from * F0 * unit, to * F0 * unit],
      y: [0, 1.3 * K0],
      marks: [ruleY(K0, {label: "K0"}), required]
    }),
    gainChart(filter, {
      title: "A wider view",
      db: true,
      x: [0, 3 * F0 * unit],
      y: [top - (spec.band === "bandpass" ? 80 : 40), top],
      marks: [ruleY(toDecibels(K0), {label: "K0"}), edges && ruleX(2 * F0, {label: "2·F0", colour: "third"})]
    })
  ];
}

export function analogFigure(spec: Specification, answers: Answers): Figure {
  const filter = ownAnalog(spec, answers);
  return filter
    ? {charts: responseCharts(spec, filter)}
    : {note: "The plot appears when all your coefficients of H(s) are filled in."};
}

export function responseFigure(spec: Specification, filter: DigitalFilter): Figure {
  return {charts: responseCharts(spec, filter)};
}

/** Only what the student has typed: the roots of their coefficients would be the answer. */
export function rootsFigure(spec: Specification, answers: Answers): Figure {
  const [zeros, poles] = ["zeros", "poles"].map((name) =>
    (answers[spec.id(name)] ?? []).flatMap((text) => parseComplex(text) ?? [])
  );
  if (!zeros.length && !poles.length) return {note: "Your poles and zeros are plotted here as you enter them."};
  const whole = poleZeroChart({zeros, poles}, {title: "Your poles and zeros"});
  const upper = poles.filter((pole) => pole.im > 0 && complex.abs(pole) < 2);
  if (!upper.length) return {charts: [whole]};

  const centre = complex.of(
    mean(upper, ({re}) => re)!,
    mean(upper, ({im}) => im)
  );
  const reach =
    2 * Math.max(1e-4, ...upper.map((pole) => Math.abs(1 - complex.abs(pole)) + complex.distance(pole, centre)));
  const [x, y] = [centre.re, centre.im].map((middle) => [middle - reach, middle + reach] as const);
  return {charts: [whole, poleZeroChart({zeros, poles}, {title: "Close up, against the circle", x, y})]};
}

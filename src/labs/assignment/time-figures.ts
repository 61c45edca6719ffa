import {ruleY} from "../../figures/chart/annotations.js";
import {fitDomain} from "../../figures/chart/domain.js";
import {timeChart} from "../../figures/time-charts.js";
import type {Figure} from "../../grading/index.js";
import type {SineTest, StepTest} from "./test-signals.js";
import {largest} from "./test-signals.js";

function warning(output: Float64Array): string | undefined {
  return largest(output) < 1e4
    ? undefined
    : "Your filter’s output grows out of all proportion. Look again at its coefficients and its poles.";
}

export function stepFigure({output}: StepTest): Figure {
  return {
    charts: [timeChart([{samples: output, as: "line"}], {title: "Your filter’s step response"})],
    note: warning(output)
  };
}

export function settlingFigure({distance}: StepTest): Figure {
  const chart = timeChart([{samples: distance, as: "line"}], {
    title: "Distance from the final value",
    yLabel: "Distance (%)",
    y: [0, 15],
    marks: [ruleY(5, {label: "5 %", colour: "second"})]
  });
  return {charts: [{...chart, note: undefined}]};
}

export function sineFigure({output, tail}: SineTest): Figure {
  const ending = timeChart([{samples: output, as: "line"}], {
    title: "Its last three periods",
    x: [tail, output.length - 1],
    y: fitDomain(output.subarray(tail))
  });
  const whole = timeChart([{samples: output, as: "line"}], {title: `The output, over ${output.length} samples`});
  return {charts: [whole, {...ending, note: undefined}], note: warning(output)};
}

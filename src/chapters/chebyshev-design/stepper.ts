import type {DigitalFilter, SmithOptions} from "../../dsp/index.js";
import type {Control} from "../../figures/controls.js";
import {html} from "../../figures/dom.js";
import {magnitudeChart} from "../../figures/frequency-charts.js";
import {button, rootMarks, state} from "../../figures/index.js";
import type {Chart} from "../../figures/index.js";
import {poleZeroChart} from "../../figures/pole-zero-chart.js";
import {guideCircle, guideEllipse} from "./ellipse.js";
import {procedure} from "./procedure.js";
import type {Step} from "./procedure.js";
import {analogStage} from "./stages.js";

/** Back and Next, which go round the steps of the design in hand. The value may be past a shorter design's end. */
export function stepButtons(design: Control<SmithOptions>): Control<number> {
  const position = state(0);
  function move(by: number): void {
    const count = procedure(design.value).length;
    position.set((Math.min(position.value, count - 1) + by + count) % count);
  }
  position.hidden = false;
  position.append(
    html`<span class="controls procedure-buttons"
      >${button("Back", () => move(-1))}${button("Next", () => move(1))}</span
    >`
  );
  return position;
}

const plane = {height: 280, legend: false};
const earlier = {opacity: 0.35};

export function sPlaneChart({done, stage, action, analogPoles}: Step): Chart {
  const placed = done.flatMap((each) => analogStage(each).poles);
  const shaped = action === "circle" ? done[0] : (stage ?? done[0]);
  return poleZeroChart(
    {domain: "s", poles: analogPoles ?? placed},
    {
      ...plane,
      title: "s-plane",
      behind: [guideCircle, shaped && guideEllipse(shaped), stage && rootMarks("pole", placed, earlier)]
    }
  );
}

export function zPlaneChart({soFar, stage, digital}: Step): Chart {
  const behind = stage && [rootMarks("pole", soFar.poles, earlier)];
  return poleZeroChart(stage ? (digital ?? {}) : soFar, {...plane, title: "z-plane", behind});
}

export function progressChart({soFar, digital}: Step, goal: DigitalFilter): Chart {
  return magnitudeChart(
    [
      {filter: soFar, label: "cascade so far"},
      {filter: goal, label: "goal", colour: "muted", dash: true, width: 1.3},
      ...(digital ? [{filter: digital, label: "stage", colour: "second" as const}] : [])
    ],
    {db: true, y: [-30, 50], height: 230}
  );
}

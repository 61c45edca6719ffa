import type {Chart} from "../../figures/chart/chart.js";
import {dots} from "../../figures/chart/marks.js";
import {chartView} from "../../figures/chart/view.js";
import {html, setText} from "../../figures/dom.js";
import type {View} from "../../figures/persistent.js";
import {parseNumber} from "../../figures/typed-number.js";
import type {Answer, Figure} from "../../grading/index.js";

/** A chart whose cursor can also be sent to a typed position, which a pointer cannot hit exactly. */
function probedChart(): View<[Chart]> {
  const plot = chartView();
  const axis = html`<span></span>`;
  const input = html<HTMLInputElement>`<input type="text" maxlength="30" autocomplete="off" oninput=${draw} />`;
  const output = html`<output></output>`;
  const probe = html`<div class="lab-probe"><label>${axis}${input}</label>${output}</div>`;
  let chart: Chart;

  function draw(): void {
    const x = parseNumber(input.value);
    const [low, high] = chart.x.domain;
    const reading = x !== undefined && x >= low && x <= high ? chart.cursor?.(x) : undefined;
    probe.hidden = !chart.cursor;
    setText(axis, `Cursor at ${chart.x.label[0].toLowerCase()}${chart.x.label.slice(1)}`);
    setText(output, reading?.text ?? (input.value.trim() && "Type a position that is on the plot."));
    plot.update({
      ...chart,
      marks: [...chart.marks, reading && dots([reading.x], [reading.y], {colour: "ink", radius: 4})]
    });
  }

  return {
    element: html`<div>${plot.element}${probe}</div>`,
    update(latest) {
      chart = latest;
      draw();
    },
    dispose: plot.dispose
  };
}

/** Shows a task's figure. Dragging one of its grips calls `setAnswer`. */
export function figureView(setAnswer: (answer: Answer) => void): View<[Figure]> {
  const charts = html`<div class="lab-charts"></div>`;
  const values = html`<pre class="lab-values" hidden></pre>`;
  const remark = html`<p class="lab-note"></p>`;
  const views: View<[Chart]>[] = [];

  function keep(count: number): void {
    for (const view of views.splice(count)) {
      view.dispose?.();
      view.element.remove();
    }
    while (views.length < count) charts.append(views[views.push(probedChart()) - 1].element);
  }

  return {
    element: html`<div class="lab-figure">${values}${charts}${remark}</div>`,
    update({charts = [], lines = [], note = ""}) {
      keep(charts.length);
      for (const [index, {grips = [], ...chart}] of charts.entries()) {
        const handles = grips.map((grip) => ({...grip, move: (x: number, y: number) => setAnswer(grip.place(x, y))}));
        views[index].update({...chart, handles});
      }
      values.hidden = !lines.length;
      setText(values, lines.join("\n"));
      setText(remark, note);
    },
    dispose: () => keep(0)
  };
}

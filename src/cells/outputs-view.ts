import {chartView} from "../figures/chart/view.js";
import {coefficientView} from "../figures/coefficient-table.js";
import {tableView} from "../figures/data-table.js";
import {html, setText} from "../figures/dom.js";
import type {View} from "../figures/persistent.js";
import {analogCoefficients, filterCharts, signalChart} from "./values/charts.js";
import type {FilterOutput, Output, PlotOutput, TableOutput, TextOutput} from "./values/output.js";

function textView(): View<[TextOutput]> {
  const element = html`<pre class="cell-text" tabindex="0"></pre>`;
  return {element, update: ({text}) => setText(element, text)};
}

function signalView(): View<[PlotOutput]> {
  const chart = chartView();
  return {...chart, update: (output) => chart.update(signalChart(output))};
}

function recordsView(): View<[TableOutput]> {
  const table = tableView();
  return {
    ...table,
    update: ({title, columns, rows}) =>
      table.update(rows, {label: title ?? "Result", columns: Object.fromEntries(columns.entries())})
  };
}

function filterView(): View<[FilterOutput]> {
  const charts = [chartView(), chartView()];
  const [digital, analog] = [coefficientView(), recordsView()];
  const coefficients = html`<div></div>`;
  return {
    element: html`<div>
      <div class="panels plane">${charts.map(({element}) => element)}</div>
      ${coefficients}
    </div>`,
    update({filter}) {
      filterCharts(filter).forEach((chart, i) => charts[i].update(chart));
      if (filter.domain === "s") analog.update(analogCoefficients(filter));
      else digital.update(filter, {sections: filter.poles.length > 2, digits: 6});
      const {element} = filter.domain === "s" ? analog : digital;
      if (coefficients.firstChild !== element) coefficients.replaceChildren(element);
    },
    dispose: () => charts.forEach((chart) => chart.dispose?.())
  };
}

const viewFor = {text: textView, plot: signalView, table: recordsView, filter: filterView};

/** An output between its title and its note. A hand-made value may be one that no figure can draw: the note says so. */
function captioned(kind: Output["kind"]): View<[Output]> & {kind: Output["kind"]} {
  const view = viewFor[kind]() as View<[Output]>;
  const [title, note] = [html`<div class="cell-title"></div>`, html`<div class="cell-note"></div>`];
  return {
    kind,
    element: html`<div class="cell-part" data-kind=${kind}>${title}${view.element}${note}</div>`,
    update(output) {
      setText(title, output.title ?? "");
      try {
        view.element.hidden = false;
        view.update(output);
        setText(note, output.note ?? "");
      } catch (error) {
        view.element.hidden = true;
        setText(note, `This ${kind} cannot be drawn: ${(error as Error).message}`);
      }
    },
    dispose: view.dispose
  };
}

/** A cell's outputs. Each is redrawn in place for as long as it stays of the same kind. */
export function outputsView(): View<[Output[]]> {
  const element = html`<div></div>`;
  const parts: ReturnType<typeof captioned>[] = [];
  function update(outputs: Output[]): void {
    const firstChanged = parts.findIndex(({kind}, i) => kind !== outputs[i]?.kind);
    for (const part of parts.splice(firstChanged < 0 ? parts.length : firstChanged)) {
      part.dispose?.();
      part.element.remove();
    }
    outputs.forEach((output, i) => {
      if (!parts[i]) element.append((parts[i] = captioned(output.kind)).element);
      parts[i].update(output);
    });
  }
  return {element, update, dispose: () => update([])};
}

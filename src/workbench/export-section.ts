import {coefficientView} from "../figures/coefficient-table.js";
import {button, menu, toggle} from "../figures/controls.js";
import {html, setText} from "../figures/dom.js";
import {download} from "../figures/download.js";
import {statusView} from "../figures/readouts.js";
import {targets} from "../formats/code/export-filter.js";
import {exportFilter} from "../formats/index.js";
import type {ExportedFilter, ExportTarget} from "../formats/index.js";
import {copyText} from "../figures/copy-text.js";
import {attempt} from "./design/realize.js";
import {follow} from "./follow.js";
import type {Store} from "./store.js";

export function exportSection(store: Store): HTMLElement {
  const options = Object.fromEntries(Object.entries(targets).map(([key, {label}]) => [label, key as ExportTarget]));
  const target = menu({label: "Export as", options});
  const polynomial = toggle({label: "As one polynomial"});
  const [status, coefficients] = [statusView(), coefficientView()];
  const code = html`<code></code>`;
  let exported: ExportedFilter | undefined;
  const copy = button("Copy code", () => void copyText(exported!.code).then((done) => done && setText(copy, "Copied")));
  const save = button("Download code", () => download(exported!.fileName, exported!.code));
  const element = html`<section class="workbench-section" id="export">
    <h2>Take it away</h2>
    <div class="controls">
      ${target}${polynomial}
      <div class="workbench-buttons">${copy}${save}</div>
    </div>
    <pre class="workbench-code" tabindex="0" role="group" aria-label="Exported code">${code}</pre>
    ${status.element}${coefficients.element}
  </section>`;

  function update(): void {
    const {filter, title, design, problem} = store.state;
    polynomial.hidden = !targets[target.value].polynomial;
    const form = polynomial.value && !polynomial.hidden ? "polynomial" : "sections";
    const result = problem
      ? {problem, value: undefined}
      : attempt(() => exportFilter(filter, target.value, {description: title, form}));
    exported = result.value;
    setText(code, exported?.code ?? "");
    setText(copy, "Copy code");
    copy.disabled = save.disabled = !exported;
    const warning = result.problem ?? exported?.warnings.join(" ");
    const direction = design.run === "zero-phase" ? " It runs forwards only, not forwards and backwards." : "";
    status.update(
      warning || `${exported?.fileName} holds the filter as ${formNames[form]}.${direction}`,
      warning ? "bad" : "plain"
    );
    attempt(() => coefficients.update(filter, {title: "The sections", sections: true, rows: 5}));
  }

  target.addEventListener("input", update);
  polynomial.addEventListener("input", update);
  follow(store, element, update, {slow: true});
  return element;
}

const formNames = {sections: "second-order sections", polynomial: "one numerator and one denominator"};

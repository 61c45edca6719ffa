import {button, choice} from "../figures/controls.js";
import {html, setText} from "../figures/dom.js";
import {statusView} from "../figures/readouts.js";
import {keepInAddress, workspaceInAddress} from "./address.js";
import {bind} from "./bind.js";
import {firstDesign} from "./design/design.js";
import {designPanel} from "./design/design-panel.js";
import type {Selection} from "./design/root-fields.js";
import {verdict} from "./design/verdict.js";
import {exportSection} from "./export-section.js";
import {follow} from "./follow.js";
import {precisionSection} from "./precision/precision-section.js";
import {detailPlots, gainPlot} from "./response/response-plots.js";
import {signalSection} from "./signal/signal-section.js";
import {createStore} from "./store.js";
import type {Store} from "./store.js";
import {openDesign, toolbar} from "./toolbar.js";

/** The whole tool. Every part reads one store, and changes it. */
export function workbench(): HTMLElement {
  const notice = statusView();
  notice.element.classList.add("workbench-notice");
  const announce = notice.update;
  const store = createStore(workspaceInAddress(announce) ?? {design: firstDesign});
  const selection: Selection = {kind: "poles", index: 0};
  keepInAddress(store, announce);
  for (const type of ["pointerup", "pointercancel", "keyup", "change"]) {
    addEventListener(type, () => store.state.dragging && store.refresh(), {capture: true});
  }

  const head = responseHead(store);
  const signal = signalSection(store);
  const sections = {
    Response: head,
    Precision: precisionSection(store),
    Signal: signal.element,
    Export: exportSection(store)
  };
  const jumps = Object.entries(sections).map(([name, section]) => button(name, () => section.scrollIntoView()));
  const element = html`<figure class="workbench" aria-label="Filter workbench">
    ${toolbar(store, announce)}${notice.element}${head}
    <div class="workbench-side">
      ${designPanel(store, selection, announce)}
      <div class="workbench-jumps" role="group" aria-label="Go to">${jumps}</div>
    </div>
    <div class="workbench-rest">
      <div class="workbench-plots">${detailPlots(store, selection)}</div>
      ${sections.Precision}${sections.Signal}${sections.Export}
    </div>
  </figure>`;

  acceptDrops(element, (file) => {
    if (/\.json$/i.test(file.name)) return void openDesign(file, store, announce);
    signal.element.scrollIntoView();
    signal.open(file);
  });
  return element;
}

/** The filter's name, the verdict on it, and its gain. */
function responseHead(store: Store): HTMLElement {
  const title = html`<h2></h2>`;
  const pinnedTitle = html`<p class="workbench-pinned"></p>`;
  const status = statusView();
  const axis = bind(
    store,
    choice({label: "Frequency axis", options: {Linear: "linear", Log: "log", Zoom: "zoom"} as const}),
    (design) => design.axis,
    (design, axis) => ({...design, axis})
  );
  const element = html`<section class="workbench-head" id="response">
    <div class="workbench-heading">
      <div>${title}${pinnedTitle}</div>
      ${axis}
    </div>
    ${gainPlot(store)}${status.element}
  </section>`;
  follow(store, status.element, (state) => {
    setText(title, state.title);
    setText(pinnedTitle, state.pinned ? `Pinned: ${state.pinned.title}` : "");
    if (state.problem) status.update(state.problem, "bad");
    else status.update(...verdict(state.design, state.filter));
  });
  return element;
}

function acceptDrops(element: HTMLElement, onFile: (file: File) => void): void {
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    element.classList.add("workbench-dropping");
  });
  addEventListener("dragleave", (event) => event.relatedTarget || element.classList.remove("workbench-dropping"));
  addEventListener("drop", (event) => {
    element.classList.remove("workbench-dropping");
    const [file] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    onFile(file);
  });
}

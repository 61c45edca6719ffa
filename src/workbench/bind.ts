import type {Control} from "../figures/controls.js";
import type {Design} from "./design/design.js";
import type {Store} from "./store.js";

/** Ties a control to a part of the design. It is hidden while `get` gives undefined. */
export function bind<T>(
  store: Store,
  control: Control<T>,
  get: (design: Design) => T | undefined,
  set: (design: Design, value: T) => Design
): HTMLElement {
  const dragging = control.classList.contains("slider");
  control.addEventListener("input", () => store.change(set(store.state.design, control.value), {dragging}));
  let shown: T | undefined;
  store.subscribe(({design}) => {
    const value = get(design);
    if (control.hidden !== (value === undefined)) control.hidden = value === undefined;
    if (value !== undefined && (value !== shown || value !== control.value)) control.value = value;
    shown = value;
  });
  return control;
}

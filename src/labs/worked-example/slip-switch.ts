import type {Control} from "../../figures/controls.js";
import {toggle} from "../../figures/index.js";

/** One setting with a switch beside each figure that it changes. Each call makes a switch, and all move together. */
export function linkedSwitches(label: string): () => Control<boolean> {
  const switches: Control<boolean>[] = [];
  return () => {
    const made = toggle({label, value: switches[0]?.value});
    made.addEventListener("input", () => {
      for (const other of switches) if (other.value !== made.value) other.set(made.value);
    });
    switches.push(made);
    return made;
  };
}

import {newCell} from "./notebook.js";
import type {Notebook} from "./notebook.js";

/** What a reader finds on the first visit. */
export function exampleNotebook(): Notebook {
  const code = (...lines: string[]) => newCell("code", lines.join("\n"));
  return {
    title: "A low-pass filter",
    cells: [
      newCell(
        "markdown",
        "## Keep one tone, lose the other\n\nMove the slider. Every cell that uses `cutoff` runs again."
      ),
      code('const cutoff = slider({label: "Cutoff", min: 0.01, max: 0.45, step: 0.01, value: 0.1});'),
      code('const lowpass = design({family: "butterworth", band: "lowpass", order: 4, cutoff});', "lowpass"),
      newCell(
        "markdown",
        "The input has a tone at 0.02 cycles per sample and another at 0.2. Which cutoffs separate them?"
      ),
      code(
        "const tone = (frequency: number, n: number) => Math.sin(2 * Math.PI * frequency * n);",
        "const input = Array.from({length: 200}, (_, n) => tone(0.02, n) + 0.5 * tone(0.2, n));",
        "plot({input, output: applyFilter(lowpass, input)})"
      ),
      code("[0.02, 0.2].map((frequency) => ({", "  frequency,", "  gain: gainAt(lowpass, frequency)", "}))")
    ]
  };
}

import {greatest} from "d3";
import {toSections} from "../../dsp/index.js";
import {fixed} from "../../figures/format.js";
import type {Lab, Step, Task} from "../../grading/index.js";
import {defineLab, freeText, numbers, worksheet} from "../../grading/index.js";
import {causeTask, failureTask, leastOrder, orderTask} from "./diagnosis.js";
import type {Variant} from "./mask.js";
import {maskOf, textbookFilter} from "./mask.js";
import {repairTask} from "./repair.js";

function wordsTask(variant: Variant): Task {
  // The section with the lowest-lying poles has the smallest numerator.
  const [, , , , a1, a2] = greatest(toSections(textbookFilter(variant, leastOrder(variant))), (row) =>
    row[5] ? -(1 + row[4] + row[5]) : -Infinity
  )!;
  const values = [(1 + a1 + a2) / 4, a1, a2].map((value) => Number(value.toFixed(7)));
  const words = (scale: number, round = Math.round): number[] =>
    values.map((value) => Math.sign(value) * round(Math.abs(value) * scale));
  const [b0Text, a1Text, a2Text] = values.map((value) => fixed(value, 7));
  return numbers({
    id: "fp-words",
    title: "One section in 16 bits",
    prompt: `Scaled for a gain of 1 at DC, one of the Chebyshev’s sections has B₀ = ${b0Text}, A₁ = ${a1Text} and A₂ = ${a2Text}. Which integers hold them?`,
    weight: 3,
    labels: ["B₀", "A₁", "A₂"],
    key: words(2 ** 14),
    tolerance: {absolute: 1e-6},
    mistakes: [
      {
        reason: "The section’s common scale is missing: A₁ would not fit in 16 bits.",
        values: words(2 ** 15),
        credit: 0.25
      },
      {reason: "This is cut off, where it should be rounded to the nearest.", values: words(2 ** 14, Math.trunc)},
      {reason: "The scale is larger than it need be, which wastes a bit.", values: words(2 ** 13), credit: 0.25}
    ],
    hint: "Divide by the section’s scale, multiply by 2¹⁵ and round."
  });
}

function steps(variant: Variant): Step[] {
  const conclusions = freeText({
    id: "fp-conclusions",
    title: "Conclusions",
    prompt:
      "What was enough in single precision, and why was it not enough in Q15? Explain your final design by where its poles and zeros lie, and say what it costs beside the filter that you started from.",
    weight: 4,
    lookFor:
      "Sections part the clustered poles, which is enough in single precision. In Q15 the Chebyshev I’s numerators are a few steps large, and poles near the circle amplify round-off. Zeros near the passband make the numerators larger; poles farther in are quieter; margin absorbs the rest. The cost in order or multiplications."
  });
  return [
    {
      id: "fp-step-1",
      title: "Step 1. The textbook design",
      tasks: [worksheet({id: "fp-sheet", prompt: "For this step and step 4."}), orderTask(variant)]
    },
    {id: "fp-step-2", title: "Step 2. See it fail", tasks: [failureTask(variant), causeTask]},
    {id: "fp-step-3", title: "Step 3. Repair it in single precision", tasks: [repairTask(variant, "single")]},
    {id: "fp-step-4", title: "Step 4. Sixteen bits", tasks: [wordsTask(variant)]},
    {id: "fp-step-5", title: "Step 5. Repair it in Q15", tasks: [repairTask(variant, "q15")]},
    {id: "fp-step-6", title: "Step 6. Conclusions", tasks: [conclusions]}
  ];
}

export const lab: Lab = defineLab<Variant>({
  name: "finite-precision",
  title: "Lab: a filter that survives rounding",
  variants: [240, 260, 280, 300, 320, 340].map((pass, index) => ({pass, attenuationDb: 48 + index})),
  personal: (draw) => ({pass: draw(240, 340), attenuationDb: draw(46, 54)}),
  given(variant) {
    const {pass, stop, attenuationDb} = maskOf(variant);
    return `pass up to ${pass} Hz, stop from ${stop} Hz by ${attenuationDb} dB, sample rate 16 kHz`;
  },
  steps
});

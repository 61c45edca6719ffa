import type {Lab, Step, Task} from "../../grading/index.js";
import {defineLab, freeText, worksheet} from "../../grading/index.js";
import {analogGainTask, analogTask, edgesTask, halfPlaneTask, prewarpTask, prototypeTask} from "./analog-tasks.js";
import {designQuestions} from "./design-questions.js";
import {coefficientTasks, rootTasks, stabilityTask} from "./digital-tasks.js";
import {responseTasks, sineTask, stepTasks, transientTask} from "./measuring-tasks.js";
import {recursionTask} from "./recursion-task.js";
import type {Variant} from "./specification.js";
import {bandpass, lowpass} from "./specification.js";
import {transferQuestions} from "./transfer-questions.js";

/** The band-pass's worksheets, each of which continues those before it. */
const sheets = ["bp-sheet-1", "bp-sheet-3", "bp-sheet-4", "bp-sheet-5"];

function sheet(index: number, prompt: string): Task {
  return worksheet({id: sheets[index], prompt, continues: sheets.slice(0, index)});
}

function steps(variant: Variant): Step[] {
  const [bp, lp] = [bandpass(variant), lowpass(variant)];
  const step = (number: number, title: string, ...tasks: Task[]): Step => ({
    id: `lab-step-${number}`,
    title: `Step ${number}. ${title}`,
    tasks
  });
  return [
    step(
      1,
      "The data, and prewarping",
      edgesTask(bp),
      sheet(0, "Calculate here, for this step and the next."),
      prewarpTask(bp)
    ),
    step(2, "The prototype’s poles", prototypeTask(bp), halfPlaneTask(bp)),
    step(
      3,
      "The analog filter",
      sheet(1, "The names from the worksheet above still hold."),
      analogTask(bp),
      analogGainTask(bp)
    ),
    step(
      4,
      "The digital coefficients",
      sheet(2, "Work from your names, not from rounded copies of their values."),
      ...coefficientTasks(bp),
      recursionTask(bp)
    ),
    step(
      5,
      "Poles, zeros and stability",
      sheet(3, "roots([1, -3, 2]) gives the roots of z² − 3z + 2. Each has a .re and an .im."),
      ...rootTasks(bp),
      stabilityTask(bp)
    ),
    step(6, "The frequency response", ...responseTasks(bp)),
    step(7, "The step response", ...stepTasks(bp)),
    step(8, "A sine at F0", sineTask(bp, 1)),
    step(
      9,
      "A sine at 2·F0",
      sineTask(bp, 2),
      transientTask(bp),
      freeText({
        id: "bp-conclusions",
        title: "Band-pass: conclusions",
        prompt:
          "Does your filter meet the requirement? Do the two sines agree with the frequency response? How is the settling time related to the width of the band? Quote your numbers.",
        weight: 4,
        lookFor:
          "Gain K0 at the centre and K0/√2 at both edges; steady amplitudes equal to the gains of step 6; a settling time of about 1.3 over the bandwidth in hertz, tied to the poles’ nearness to the circle."
      })
    ),
    step(
      10,
      "The Chebyshev low-pass",
      worksheet({id: "lp-sheet-1", prompt: "A fresh worksheet: the band-pass’s names do not hold here."}),
      prewarpTask(lp),
      prototypeTask(lp),
      analogTask(lp),
      analogGainTask(lp),
      worksheet({
        id: "lp-sheet-2",
        prompt: "This continues the low-pass’s first worksheet.",
        continues: ["lp-sheet-1"]
      }),
      ...coefficientTasks(lp),
      ...rootTasks(lp),
      stabilityTask(lp),
      ...responseTasks(lp),
      ...stepTasks(lp),
      sineTask(lp, 1),
      sineTask(lp, 2),
      freeText({
        id: "lp-conclusions",
        title: "Low-pass: conclusions",
        prompt:
          "Does the low-pass meet its requirement? Compare it with the band-pass: pole radius, settling time, attenuation at 2·F0, and how many digits the coefficients need. Explain the differences.",
        weight: 4,
        lookFor:
          "Gain K0 at DC and at F0, with a 1 dB peak between; about 10 dB at 2·F0 against 47; poles farther from the circle, so it settles about 16 times sooner and bears coarser coefficients; a final value of K0, not 0."
      })
    ),
    {
      id: "lab-questions",
      title: "Review questions",
      tasks: [
        worksheet({id: "questions-sheet", prompt: "For the questions that need a calculation."}),
        ...transferQuestions(variant),
        ...designQuestions(variant)
      ]
    }
  ];
}

export const lab: Lab = defineLab<Variant>({
  name: "assignment",
  title: "Lab: two filters by the bilinear transform",
  variants: [1, 2, 3, 4, 5, 6].map((v) => ({F0: 100 * v, K0: 10 * v})),
  personal: (draw) => ({F0: draw(100, 600), K0: draw(5, 60)}),
  given: ({F0, K0}) => `F0 = ${F0} Hz, K0 = ${K0}, sample rate 16 kHz`,
  steps
});

// What the author of a lab needs.
export type {Figure, Grip, TaskChart} from "./figure.js";
export {defineLab} from "./lab.js";
export type {Lab, Sheet, Step} from "./lab.js";
export type {Answer, Answers, Field, Task, Work} from "./task.js";
export {choice} from "./tasks/choice.js";
export {callFunction, code} from "./tasks/code.js";
export {design, missingFields} from "./tasks/design.js";
export type {Requirement} from "./tasks/design.js";
export {freeText} from "./tasks/free-text.js";
export {numbers, roots} from "./tasks/values.js";
export type {Mistake, Sequel} from "./tasks/values.js";
export {worksheet} from "./tasks/worksheet.js";
export {asTyped, ifPossible, typedNumbers, typedRoots} from "./typed.js";

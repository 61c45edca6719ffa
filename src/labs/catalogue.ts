import type {Lab} from "../grading/index.js";

/** The labs that carry marks, by the name of their page. Each loads only when asked for. */
export const markedLabs: ReadonlyMap<string, () => Promise<{lab: Lab}>> = new Map([
  ["assignment", () => import("./assignment/tasks.js")],
  ["mains-hum", () => import("./mains-hum/tasks.js")],
  ["finite-precision", () => import("./finite-precision/tasks.js")]
]);

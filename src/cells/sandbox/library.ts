// Everything that a cell has in scope. The editor's completion is read from this file too.
export * from "../../dsp/index.js";
export {plot} from "../values/plot.js";
export {display, slider} from "./current-run.js";

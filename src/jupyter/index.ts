export {plot, type Plot, type PlotOptions} from "../cells/values/plot.js";
export type {SliderOptions} from "../cells/values/slider.js";
export {display, enableDisplay} from "./display.js";
export {toMimeBundle, type MimeBundle} from "./mime-bundle.js";
export {setSliders, slider} from "./slider.js";

export {impulse, noise, sine, step, sweep} from "./basic.js";
export {ecg} from "./ecg.js";

export {FormatError} from "./format-error.js";
export {signalLimits} from "./limits.js";
export {readSignal} from "./read-signal.js";
export type {Channel, ReadOptions, Signal, TimeUnit, WritableSignal} from "./signal.js";
export {writeTable} from "./table/write-table.js";
export {writeWav} from "./wav/write-wav.js";
export type {WavEncoding} from "./wav/write-wav.js";

import {ArgumentError, lozovskyDesign, PrecisionError} from "../../../dsp/index.js";
import type {DigitalFilter} from "../../../dsp/index.js";
import {BankError} from "./bank.js";
import type {Bank} from "./bank.js";

/** The last bank's filters by their specifications, since an edit changes only one of them. */
let known = new Map<string, DigitalFilter>();

export function* designBank({sampleRate, filters}: Bank): Generator<DigitalFilter> {
  const designed = new Map<string, DigitalFilter>();
  for (const [index, filter] of filters.entries()) {
    const options = {...filter, sampleRate};
    const key = JSON.stringify(options);
    try {
      designed.set(key, known.get(key) ?? lozovskyDesign(options));
    } catch (error) {
      if (!(error instanceof PrecisionError || error instanceof ArgumentError)) throw error;
      throw new BankError(`Filter ${index + 1} cannot be designed. ${error.message}`);
    }
    yield designed.get(key)!;
  }
  known = designed;
}

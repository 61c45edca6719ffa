import {fftResponse, windowedSinc} from "../../dsp/index.js";
import type {DigitalFilter, Spectrum} from "../../dsp/index.js";
import {fallsTo, transitionWidth} from "./measure.js";

export interface Rival {
  kernel: Float64Array;
  response: Spectrum;
  /** From a gain of 0.9 to 0.1, in cycles per sample. */
  width: number;
}

function sinc(cutoff: number, length: number): Rival {
  const kernel = windowedSinc({cutoff, length});
  const response = fftResponse(kernel, {length: 4096});
  return {kernel, response, width: crossing(response, 0.1) - crossing(response, 0.9)};
}

function crossing({frequencies, magnitude}: Spectrum, gain: number): number {
  const i = magnitude.findIndex((value) => value < gain);
  return frequencies[i] - (frequencies[1] * (gain - magnitude[i])) / (magnitude[i - 1] - magnitude[i]);
}

/** The shortest windowed-sinc that passes through a gain of ½ where the low-pass does, and falls at least as fast. */
export function sincAsSharpAs(lowpass: DigitalFilter): Rival {
  const cutoff = fallsTo(lowpass, 0.5);
  // A kernel's transition narrows in proportion to its span, so one trial gives the span for any width.
  const trialSpan = 100;
  const span = (trialSpan * sinc(cutoff, trialSpan + 1).width) / transitionWidth(lowpass);
  return sinc(cutoff, Math.ceil(span) + 1);
}

import {checkList, checkNumbers} from "../checks.js";
import type {DigitalFilter} from "../filter.js";
import {toSections} from "../forms/sections.js";
import {MAX_BLOCK, runFast} from "./simd-kernel.js";

export interface FilterStream {
  /** Filters the next block. Blocks of any sizes give just what one pass would. A refused block changes nothing. */
  process(samples: ArrayLike<number>): Float64Array;
  /** Puts the filter back at rest. */
  reset(): void;
}

/** A state this small is set to 0 before it decays into subnormal numbers, which processors handle slowly. */
const SILENCE = 1e-290;

/** A running filter that keeps its state from block to block. Each stream has a state of its own. */
export function createStream(filter: DigitalFilter): FilterStream {
  const rows = toSections(filter);
  const coefficients = Float64Array.from(rows.flatMap((row) => row.toSpliced(3, 1)));
  let kept = new Float64Array(2 * rows.length);
  let position = 0;
  return {
    process(samples) {
      checkList("samples", samples);
      if (!(samples instanceof Float64Array)) checkNumbers("samples", samples);
      const output = new Float64Array(samples);
      const state = kept.slice();
      // Blocks are cut at fixed places in the whole signal, so that flushing does not depend on how it arrives.
      for (let start = 0, end; start < output.length; start = end) {
        end = Math.min(output.length, start + MAX_BLOCK - ((position + start) % MAX_BLOCK));
        runFast(coefficients, state, output.subarray(start, end));
        if ((position + end) % MAX_BLOCK === 0) flush(state);
      }
      // Anything not finite stays in the state for ever, so one look there stands for a look at every sample.
      if (!state.every(Number.isFinite)) {
        checkNumbers("samples", samples);
        markOverflow(output);
      }
      [kept, position] = [state, (position + output.length) % MAX_BLOCK];
      return output;
    },
    reset() {
      kept.fill(0);
      position = 0;
    }
  };
}

function flush(state: Float64Array): void {
  for (let i = 0; i < state.length; i += 2) {
    if (Math.abs(state[i]) + Math.abs(state[i + 1]) < SILENCE) state[i] = state[i + 1] = 0;
  }
}

/** Once a recursion has overflowed it soon subtracts one infinity from another. */
export function markOverflow(output: Float64Array): void {
  for (let n = 0; n < output.length; n++) if (Number.isNaN(output[n])) output[n] = Infinity;
}

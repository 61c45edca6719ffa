import {runPlain} from "./plain-kernel.js";
import {SIMD_KERNEL_BASE64} from "./simd-binary.js";

/** The longest block that the kernel takes. It fits the processor's first cache. */
export const MAX_BLOCK = 2048;

/** How many samples the kernel's second lane runs behind its first: enough that it never waits. */
const LAG = 16;
const SHORTEST = 8 * LAG;

// Places in the kernel's memory, in doubles.
const STATE = 20;
const SAMPLES = 32;

/** Four sections that pass a signal unchanged, to fill up a cascade's last group. */
const IDLE = Float64Array.from({length: SAMPLES}, (_, i) => (i < STATE && i % 5 === 0 ? 1 : 0));

type Kernel = typeof runPlain;

let simd: Kernel | undefined;

/** Does just what runPlain does, with WebAssembly if the block is worth it and the platform allows. */
export function runFast(coefficients: Float64Array, state: Float64Array, block: Float64Array): void {
  const kernel = block.length < SHORTEST ? runPlain : (simd ??= load());
  kernel(coefficients, state, block);
}

function load(): Kernel {
  try {
    const bytes = Uint8Array.from(atob(SIMD_KERNEL_BASE64), (character) => character.charCodeAt(0));
    const {memory, run} = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
    return drive(new Float64Array((memory as WebAssembly.Memory).buffer), run as Parameters<typeof drive>[1]);
  } catch {
    // No WebAssembly, no SIMD, or a content security policy that forbids compiling.
    return runPlain;
  }
}

function drive(memory: Float64Array, run: (trail: number, lead: number, end: number) => void): Kernel {
  const [leading, trailing] = [0, 1].map((lane) => ({
    coefficients: memory.subarray(10 * lane, 10 * lane + 10),
    state: memory.subarray(STATE + 4 * lane, STATE + 4 * lane + 4)
  }));
  const head = memory.subarray(SAMPLES, SAMPLES + LAG);
  return (coefficients, state, block) => {
    const end = SAMPLES + block.length;
    memory.set(block, SAMPLES);
    for (let first = 0; 2 * first < state.length; first += 4) {
      const delays = state.subarray(2 * first, 2 * first + 8);
      memory.set(IDLE);
      memory.set(coefficients.subarray(5 * first, 5 * first + 20));
      memory.set(delays, STATE);
      // The plain loop gives the first lane its start, and lets the second catch up.
      runPlain(leading.coefficients, leading.state, head);
      run(8 * SAMPLES, 8 * (SAMPLES + LAG), 8 * end);
      runPlain(trailing.coefficients, trailing.state, memory.subarray(end - LAG, end));
      delays.set(memory.subarray(STATE, STATE + delays.length));
    }
    block.set(memory.subarray(SAMPLES, end));
  };
}

import type {TransferFunction} from "../forms/transfer-function.js";
import type {Arithmetic} from "./arithmetic.js";
import type {Structure} from "./options.js";

/** Takes one sample and gives one, keeping its own delays. */
export type Tick = (x: number) => number;

export function buildStructure(structure: Structure, stages: TransferFunction[], machine: Arithmetic): Tick {
  if (structure === "direct2") return directForm2(stages[0], machine);
  if (structure === "transposed") return transposed(stages[0], machine);
  const ticks = stages.map((stage) => directForm1(stage, machine));
  if (structure === "parallel") return (x) => machine.store(ticks.reduce((sum, tick) => machine.add(sum, tick(x)), 0));
  return (x) => ticks.reduce((sample, tick) => tick(sample), x);
}

/** The difference equation as written: one line of delays for the input and one for the output. */
function directForm1({numerator, denominator}: TransferFunction, machine: Arithmetic): Tick {
  const [forward, back] = [Float64Array.from(numerator), feedbackOf(denominator)];
  const [inputs, outputs] = [new Float64Array(forward.length), new Float64Array(back.length)];
  return (x) => {
    push(inputs, x);
    const y = machine.store(accumulate(machine, accumulate(machine, 0, forward, inputs), back, outputs));
    push(outputs, y);
    return y;
  };
}

/** The poles first and then the zeros, sharing one line of delays, which carries the poles' whole gain. */
function directForm2({numerator, denominator}: TransferFunction, machine: Arithmetic): Tick {
  const [forward, back] = [Float64Array.from(numerator), feedbackOf(denominator)];
  const delays = new Float64Array(forward.length);
  return (x) => {
    push(delays, machine.store(accumulate(machine, x, back, delays)));
    return machine.store(accumulate(machine, 0, forward, delays));
  };
}

/** Direct form II with every arrow reversed: the delays hold partial sums. */
function transposed({numerator: b, denominator: a}: TransferFunction, machine: Arithmetic): Tick {
  const sums = new Float64Array(a.length);
  return (x) => {
    const y = machine.store(machine.add(machine.multiply(b[0], x), sums[0]));
    for (let k = 1; k < a.length; k++) {
      const forward = machine.add(machine.multiply(b[k], x), sums[k]);
      sums[k - 1] = machine.store(machine.add(forward, machine.multiply(-a[k], y)));
    }
    return y;
  };
}

function feedbackOf(denominator: number[]): Float64Array {
  return Float64Array.from(denominator.slice(1), (value) => -value);
}

function accumulate(machine: Arithmetic, sum: number, weights: Float64Array, delays: Float64Array): number {
  for (let k = 0; k < weights.length; k++) sum = machine.add(sum, machine.multiply(weights[k], delays[k]));
  return sum;
}

function push(delays: Float64Array, sample: number): void {
  for (let k = delays.length - 1; k >= 0; k--) delays[k] = k > 0 ? delays[k - 1] : sample;
}

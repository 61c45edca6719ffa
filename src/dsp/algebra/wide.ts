import type {Complex} from "../complex.js";
import {toDouble, toExact} from "./exact.js";

/** A complex number in fixed point: each part counts units of 2^−bits. */
export type Wide = readonly [re: bigint, im: bigint];

/** Complex arithmetic with as many binary places as a calculation needs. */
export class WideArithmetic {
  readonly one: Wide;
  private readonly shift: bigint;

  constructor(readonly bits: number) {
    this.shift = BigInt(bits);
    this.one = [1n << this.shift, 0n];
  }

  from({re, im}: Complex): Wide {
    const {integers, exponent} = toExact([re, im]);
    return [integers[0] << BigInt(this.bits + exponent), integers[1] << BigInt(this.bits + exponent)];
  }

  add([a, b]: Wide, [c, d]: Wide): Wide {
    return [a + c, b + d];
  }

  subtract([a, b]: Wide, [c, d]: Wide): Wide {
    return [a - c, b - d];
  }

  multiply([a, b]: Wide, [c, d]: Wide): Wide {
    return [(a * c - b * d) >> this.shift, (a * d + b * c) >> this.shift];
  }

  divide([a, b]: Wide, [c, d]: Wide): Wide {
    const norm = c * c + d * d;
    return [((a * c + b * d) << this.shift) / norm, ((b * c - a * d) << this.shift) / norm];
  }

  /** Halves the argument until Taylor's series is quick, and squares the sum back up. */
  exp([re, im]: Wide): Wide {
    const size = Math.hypot(toDouble(re, -this.bits), toDouble(im, -this.bits));
    const halvings = 24 + Math.ceil(Math.log2(1 + size));
    const small: Wide = [re >> BigInt(halvings), im >> BigInt(halvings)];
    let [sum, term] = [this.one, this.one];
    for (let k = 1n; k <= this.bits / 24; k++) {
      const [a, b] = this.multiply(term, small);
      term = [a / k, b / k];
      sum = this.add(sum, term);
    }
    for (let i = 0; i < halvings; i++) sum = this.multiply(sum, sum);
    return sum;
  }
}

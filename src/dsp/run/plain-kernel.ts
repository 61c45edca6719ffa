/**
 * Runs a block of samples through a cascade, in place, one section after another in transposed direct form II.
 * `coefficients` holds b0, b1, b2, a1, a2 for each section, and `state` its two delays.
 */
export function runPlain(coefficients: Float64Array, state: Float64Array, block: Float64Array): void {
  for (let section = 0; 2 * section < state.length; section++) {
    const b0 = coefficients[5 * section];
    const b1 = coefficients[5 * section + 1];
    const b2 = coefficients[5 * section + 2];
    const a1 = coefficients[5 * section + 3];
    const a2 = coefficients[5 * section + 4];
    let s1 = state[2 * section];
    let s2 = state[2 * section + 1];
    for (let n = 0; n < block.length; n++) {
      const x = block[n];
      const y = b0 * x + s1;
      s1 = b1 * x + s2 - a1 * y;
      s2 = b2 * x - a2 * y;
      block[n] = y;
    }
    state[2 * section] = s1;
    state[2 * section + 1] = s2;
  }
}

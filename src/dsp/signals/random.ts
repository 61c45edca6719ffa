import {checkInteger} from "../checks.js";

/** Normal deviates with a mean of 0 and a standard deviation of 1, the same for the same seed. */
export function normalSource(seed: number): () => number {
  let counter = checkInteger("seed", seed, 0, 2 ** 32 - 1);
  // A counter that steps by the golden ratio, scrambled by multiplying and folding.
  const uniform = () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  };
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

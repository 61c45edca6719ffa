import {add, divide, multiply, of, scale, type Complex} from "../complex.js";

/** An elliptic modulus with its complement √(1 − k²). Both are kept, as either may be too near 1 to give the other. */
export interface Modulus {
  readonly k: number;
  readonly complement: number;
}

export function modulusOf(k: number): Modulus {
  return {k, complement: Math.sqrt((1 - k) * (1 + k))};
}

/** K′/K, the ratio of the complete elliptic integrals. */
export function periodRatio({k, complement}: Modulus): number {
  return arithmeticGeometricMean(1, complement) / arithmeticGeometricMean(1, k);
}

/** The inverse of periodRatio, by theta series in whichever of the two nomes is the smaller. */
export function modulusWithPeriodRatio(ratio: number): Modulus {
  const logNome = -Math.PI * Math.max(ratio, 1 / ratio);
  let [theta2, theta3, theta4] = [0, 0, 0];
  for (let n = -5; n <= 5; n++) {
    theta2 += Math.exp(logNome * (n + 0.5) ** 2);
    theta3 += Math.exp(logNome * n * n);
    theta4 += Math.exp(logNome * n * n) * (-1) ** n;
  }
  const [small, large] = [(theta2 / theta3) ** 2, (theta4 / theta3) ** 2];
  return ratio >= 1 ? {k: small, complement: large} : {k: large, complement: small};
}

/** Jacobi's cd(uK, k): a cosine at modulus 0, carried up Landen's sequence. */
export function cd(u: Complex, modulus: Modulus): Complex {
  const {re, im} = scale(u, Math.PI / 2);
  const cosine = of(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im));
  return landen(modulus).reduceRight((w, k) => divide(scale(w, 1 + k), add(of(1), multiply(scale(w, k), w))), cosine);
}

/** The v for which sn(jvK, k) = jy. */
export function inverseImaginarySn(y: number, modulus: Modulus): number {
  let last = modulus.k;
  for (const k of landen(modulus)) {
    y *= 2 / ((1 + k) * (1 + Math.hypot(1, last * y)));
    last = k;
  }
  return (2 / Math.PI) * Math.asinh(y);
}

/** The descending moduli, each about the square of the last. Twenty take any modulus below 1 down to 0. */
function landen({k, complement}: Modulus): number[] {
  const moduli: number[] = [];
  while (k > 0 && moduli.length < 20) {
    [k, complement] = [(k / (1 + complement)) ** 2, (2 * Math.sqrt(complement)) / (1 + complement)];
    moduli.push(k);
  }
  return moduli;
}

function arithmeticGeometricMean(a: number, b: number): number {
  for (let i = 0; i < 20; i++) [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
  return a;
}

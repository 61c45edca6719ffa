export interface Complex {
  readonly re: number;
  readonly im: number;
}

export function of(re: number, im = 0): Complex {
  return {re, im};
}

/** radius · e^(j·angle), with the angle in radians. */
export function polar(radius: number, angle: number): Complex {
  return of(radius * Math.cos(angle), radius * Math.sin(angle));
}

export function add(a: Complex, b: Complex): Complex {
  return of(a.re + b.re, a.im + b.im);
}

export function subtract(a: Complex, b: Complex): Complex {
  return of(a.re - b.re, a.im - b.im);
}

export function multiply(a: Complex, b: Complex): Complex {
  return of(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

/** Divides through by the larger part of b first, so that |b|² cannot overflow. */
export function divide(a: Complex, b: Complex): Complex {
  if (Math.abs(b.re) >= Math.abs(b.im)) {
    const slope = b.im / b.re;
    const size = b.re + b.im * slope;
    return of((a.re + a.im * slope) / size, (a.im - a.re * slope) / size);
  }
  const slope = b.re / b.im;
  const size = b.im + b.re * slope;
  return of((a.re * slope + a.im) / size, (a.im * slope - a.re) / size);
}

export function scale(z: Complex, factor: number): Complex {
  return of(z.re * factor, z.im * factor);
}

export function conjugate(z: Complex): Complex {
  return of(z.re, 0 - z.im);
}

export function abs(z: Complex): number {
  return Math.hypot(z.re, z.im);
}

/** The angle in radians, from −π to π. */
export function arg(z: Complex): number {
  return Math.atan2(z.im, z.re);
}

export function distance(a: Complex, b: Complex): number {
  return Math.hypot(a.re - b.re, a.im - b.im);
}

export function exp(z: Complex): Complex {
  return polar(Math.exp(z.re), z.im);
}

/** The principal logarithm. */
export function log(z: Complex): Complex {
  return of(Math.log(abs(z)), arg(z));
}

/** The square root whose real part is not negative. */
export function sqrt(z: Complex): Complex {
  const larger = Math.sqrt((abs(z) + Math.abs(z.re)) / 2);
  if (larger === 0) return of(0);
  const smaller = z.im / (2 * larger);
  return z.re >= 0 ? of(larger, smaller) : of(Math.abs(smaller), z.im < 0 ? -larger : larger);
}

/** Every value in the design of one two-pole stage, under the names that Smith gives them. */
export interface SmithValues {
  /** The cutoff, as a fraction of the sample rate. */
  readonly FC: number;
  /** 0 for a low-pass, 1 for a high-pass. */
  readonly LH: number;
  /** The ripple, in per cent. */
  readonly PR: number;
  /** The number of poles. */
  readonly NP: number;
  /** The stage, counted from 1. */
  readonly P: number;
  /** The pole on the unit circle of the s-plane, before it moves to the ellipse. */
  readonly circleRP: number;
  readonly circleIP: number;
  /** The ellipse. These three are absent when there is no ripple. */
  readonly ES?: number;
  readonly VX?: number;
  readonly KX?: number;
  /** The analog pole. */
  readonly RP: number;
  readonly IP: number;
  /** The bilinear transform, to a low-pass stage with its cutoff at 1 rad/sample. */
  readonly T: number;
  readonly W: number;
  readonly M: number;
  readonly D: number;
  readonly X0: number;
  readonly X1: number;
  readonly X2: number;
  readonly Y1: number;
  readonly Y2: number;
  /** The all-pass substitution's coefficient, and the divisor that it brings. */
  readonly K: number;
  readonly D2: number;
  /** The stage's recursion coefficients, before the gain is normalized. */
  readonly A0: number;
  readonly A1: number;
  readonly A2: number;
  readonly B1: number;
  readonly B2: number;
}

export function smithValues(given: Pick<SmithValues, "FC" | "LH" | "PR" | "NP" | "P">): SmithValues {
  const {FC, LH, PR, NP, P} = given;
  const angle = (Math.PI * (2 * P - 1)) / (2 * NP);
  const [circleRP, circleIP] = [-Math.cos(angle), Math.sin(angle)];
  const ellipse = PR > 0 ? ellipseFor(PR, NP) : undefined;
  const RP = ellipse ? (circleRP * Math.sinh(ellipse.VX)) / ellipse.KX : circleRP;
  const IP = ellipse ? (circleIP * Math.cosh(ellipse.VX)) / ellipse.KX : circleIP;

  const T = 2 * Math.tan(1 / 2);
  const W = 2 * Math.PI * FC;
  const M = RP ** 2 + IP ** 2;
  const D = 4 - 4 * RP * T + M * T ** 2;
  const [X0, X1, X2] = [1, 2, 1].map((weight) => (weight * T ** 2) / D);
  const [Y1, Y2] = [(8 - 2 * M * T ** 2) / D, -(4 + 4 * RP * T + M * T ** 2) / D];

  const K = LH ? -Math.cos((W + 1) / 2) / Math.cos((W - 1) / 2) : Math.sin((1 - W) / 2) / Math.sin((1 + W) / 2);
  const [D2, ...feedback] = replaceDelay([1, -Y1, -Y2], K, LH);
  const [A0, A1, A2] = replaceDelay([X0, X1, X2], K, LH).map((value) => value / D2);
  const [B1, B2] = feedback.map((value) => -value / D2);
  const analog = {circleRP, circleIP, ...ellipse, RP, IP};
  return {...given, ...analog, T, W, M, D, X0, X1, X2, Y1, Y2, K, D2, A0, A1, A2, B1, B2};
}

function ellipseFor(PR: number, NP: number): {ES: number; VX: number; KX: number} {
  // √((100 / (100 − PR))² − 1), without the subtraction that would lose a tiny ripple.
  const ES = Math.sqrt(PR * (200 - PR)) / (100 - PR);
  return {ES, VX: Math.asinh(1 / ES) / NP, KX: Math.cosh(Math.acosh(1 / ES) / NP)};
}

/** Puts (w − K)/(1 − Kw) for w = z⁻¹ in a quadratic and clears the fraction. For a high-pass, w then changes sign. */
function replaceDelay([c0, c1, c2]: number[], K: number, LH: number): number[] {
  const middle = c1 * (1 + K * K) - 2 * K * (c0 + c2);
  return [c0 - c1 * K + c2 * K * K, LH ? -middle : middle, c0 * K * K - c1 * K + c2];
}

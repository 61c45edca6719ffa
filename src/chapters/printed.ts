import published from "../../data/published.json";

/** In Smith's signs: feedback is added, and starts at b₁. */
interface Recursion {
  feedforward: number[];
  feedback: number[];
}

/** In powers of z⁻¹, with the denominator's leading 1. */
interface Ratio {
  numerator: number[];
  denominator: number[];
}

export interface PrintedDesign extends Recursion {
  band: "lowpass" | "highpass";
  cutoff: number;
  poles: number;
  ripplePercent: number;
  markedUnstable: boolean;
}

export interface PrintedLozovskyDesign extends Ratio {
  band: "lowpass" | "bandpass";
  family: "butterworth" | "chebyshev1";
  order: number;
  dip?: number;
  centre?: number;
  resonant?: number;
  bandwidth: number;
  samplePeriod: number;
  /** Worked out, not printed. */
  level: number;
  /** Worked out, not printed. */
  numeratorScale: number;
}

interface WorkedResult extends Ratio {
  gainAtCentre: number;
  dbAtTwiceCentre: number;
}

type Pair = [re: number, im: number];

interface Printed {
  smithTables: PrintedDesign[];
  smithStageTrace: Record<string, number>[];
  smithMostPolesInSinglePrecision: {cutoff: number; poles: number}[];
  smithNotch: Recursion & {zeroRadius: number; poleRadius: number; frequency: number};
  smithTransferFunctionExample: Recursion;
  manualWorkedExample: {
    sampleRate: number;
    centre: number;
    bandwidth: number;
    rippleDb: number;
    order: number;
    epsilon: number;
    prewarpedCentreHz: number;
    prototypePole: Pair;
    gamma: number;
    analogGainAtCentre: number;
    analogDbAtTwiceCentre: number;
    printed: WorkedResult & {poles: Pair[]; poleRadii: number[]};
    /** Worked out, not printed. */
    corrected: WorkedResult;
  };
  lozovsky: PrintedLozovskyDesign[];
}

/** The numbers printed in the three sources, for pages to set their own results beside. */
export const printed = published as Printed;

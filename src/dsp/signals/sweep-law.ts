import {checkChoice, checkFrequency, checkPositive} from "../checks.js";

export type SweepLaw = "linear" | "cosine" | "exponential";

export interface SweepRange {
  readonly from: number;
  readonly to: number;
  /** How the frequency moves: evenly (the default), slowly at both ends, or by equal ratios. */
  readonly law?: SweepLaw;
}

/** The frequency as a function of progress, from 0 to 1. */
export function sweepFrequency(
  {from, to, law = "linear"}: SweepRange,
  sampleRate: number
): (progress: number) => number {
  checkChoice("law", law, ["linear", "cosine", "exponential"]);
  checkFrequency("from", from, sampleRate);
  checkFrequency("to", to, sampleRate);
  if (law === "linear") return (progress) => from + (to - from) * progress;
  if (law === "cosine") return (progress) => from + ((to - from) * (1 - Math.cos(Math.PI * progress))) / 2;
  const ratio = checkPositive("to", to) / checkPositive("from", from);
  return (progress) => from * ratio ** progress;
}

/** Gives, call by call, the `length` samples of a unit sine whose frequency moves while its phase stays continuous. */
export function sweepSource(range: SweepRange, sampleRate: number, length: number): () => number {
  const frequencyAt = sweepFrequency(range, sampleRate);
  let [n, turns] = [0, 0];
  return () => {
    const sample = Math.sin(2 * Math.PI * turns);
    turns = (turns + frequencyAt((n++ + 0.5) / length) / sampleRate) % 1;
    return sample;
  };
}

import {checkEdge} from "../checks.js";
import {ArgumentError} from "../errors.js";
import {checkEdgePair, type Band, type Cutoff} from "./bands.js";
import {checkLosses} from "./ripple.js";

/** What a filter must do. The band follows from the order of the edges. */
export interface Mask {
  /** The passband's edge, or its two edges. */
  readonly pass: Cutoff;
  /** The stopband's edge, or its two edges. */
  readonly stop: Cutoff;
  /** The most loss allowed in the passband. */
  readonly rippleDb: number;
  /** The least loss allowed in the stopband. */
  readonly attenuationDb: number;
}

export const SPECIFICATION_OPTIONS = ["family", "pass", "stop", "rippleDb", "attenuationDb", "sampleRate"];

export function checkMask(mask: Mask, sampleRate: number): {band: Band; pass: number[]; stop: number[]} {
  checkLosses(mask.rippleDb, mask.attenuationDb);
  if (!Array.isArray(mask.pass)) {
    const [pass, stop] = [checkEdge("pass", mask.pass, sampleRate), checkEdge("stop", mask.stop, sampleRate)];
    if (pass === stop) throw new ArgumentError("stop", stop, `above or below pass (${pass})`);
    return {band: pass < stop ? "lowpass" : "highpass", pass: [pass], stop: [stop]};
  }
  const [pass, stop] = [checkEdgePair("pass", mask.pass, sampleRate), checkEdgePair("stop", mask.stop, sampleRate)];
  if (stop[0] < pass[0] && pass[1] < stop[1]) return {band: "bandpass", pass, stop};
  if (pass[0] < stop[0] && stop[1] < pass[1]) return {band: "bandstop", pass, stop};
  throw new ArgumentError("stop", stop, `two edges both outside, or both inside, those of pass [${pass.join(", ")}]`);
}

import type {Band, Family, Structure} from "../dsp/index.js";

export const familyNames: Record<Family, string> = {
  butterworth: "Butterworth",
  chebyshev1: "Chebyshev I",
  chebyshev2: "Chebyshev II",
  elliptic: "Elliptic",
  bessel: "Bessel"
};

export const bandNames: Record<Band, string> = {
  lowpass: "Low-pass",
  highpass: "High-pass",
  bandpass: "Band-pass",
  bandstop: "Band-stop"
};

export const structureNames: Record<Structure, string> = {
  direct1: "Direct form I",
  direct2: "Direct form II",
  transposed: "Transposed form II",
  cascade: "Cascade of sections",
  parallel: "Parallel sections"
};

/** Turns names by value into the values by name that a control takes. */
export function byName<T extends string>(names: Partial<Record<T, string>>): Record<string, T> {
  return Object.fromEntries(Object.entries(names).map(([value, name]) => [name, value]));
}

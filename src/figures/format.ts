import type {Complex} from "../dsp/index.js";

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const subscripts = "₀₁₂₃₄₅₆₇₈₉";

/** A number with so many decimals, a true minus sign and no negative zero. A dash stands for no number. */
export function fixed(value: number, decimals = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "—" : value > 0 ? "∞" : "−∞";
  if (Math.abs(value) >= 1e9) return significant(value);
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace("-", "") : text.replace("-", "−");
}

/** A number with so many significant digits; very large and very small ones get a power of ten. */
export function significant(value: number, digits = 4): string {
  if (value === 0) return "0";
  if (!Number.isFinite(value)) return fixed(value);
  const [mantissa, power] = value.toExponential(digits - 1).split("e");
  const exponent = Number(power);
  if (exponent >= -3 && exponent < 7) return fixed(value, Math.max(0, digits - 1 - exponent));
  return `${mantissa.replace("-", "−")}×10${superscript(exponent)}`;
}

export function formatComplex({re, im}: Complex, decimals = 3): string {
  const imaginary = fixed(Math.abs(im), decimals);
  if (Number(imaginary) === 0) return fixed(re, decimals);
  return `${fixed(re, decimals)} ${im < 0 ? "−" : "+"} ${imaginary}j`;
}

export function superscript(integer: number): string {
  return String(integer).replace(/./g, (digit) => (digit === "-" ? "⁻" : superscripts[Number(digit)]));
}

export function subscript(integer: number): string {
  return String(integer).replace(/\d/g, (digit) => subscripts[Number(digit)]);
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

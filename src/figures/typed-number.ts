import type {Complex} from "../dsp/index.js";

const decimal = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const realPattern = new RegExp(`^[+-]?${decimal}$`);
const imaginaryPattern = new RegExp(String.raw`^([+-]?)(?:(${decimal})\*?j|j(?:\*?(${decimal}))?)$`);
const longestNumber = 100;

/** One spelling for all the ways in which people type signs, decimal marks and powers of ten. */
function normalize(text: string): string {
  return text
    .replace(/[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g, (power) => `^${power}`)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[−–—‐]/g, "-")
    .replaceAll(",", ".")
    .replace(/[·×x]/g, "*")
    .replace(/\s*([-+*^()ij])\s*/g, "$1")
    .replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, "")
    .replace(/\*10\^\(([+-]?\d+)\)|\*10\^([+-]?\d+)/g, "e$1$2")
    .trim();
}

/** Reads 0.5, 0,5, 5e-1, 5×10^-1, −0.5 or 16 000. A comma is always a decimal mark. Anything else is undefined. */
export function parseNumber(text: string): number | undefined {
  return text.length > longestNumber ? undefined : parseReal(normalize(text));
}

/** Reads a real part, an imaginary part marked with i or j before or after it, or both in either order. */
export function parseComplex(text: string): Complex | undefined {
  if (text.length > longestNumber) return undefined;
  const terms = normalize(text)
    .replace(/^\((.*)\)$/, "$1")
    .replaceAll("i", "j")
    .split(/(?<!e)(?=[+-])/);
  const real = terms.filter((term) => !term.includes("j"));
  const imaginary = terms.filter((term) => term.includes("j"));
  if (real.length > 1 || imaginary.length > 1) return undefined;
  const re = real.length ? parseReal(real[0]) : 0;
  const im = imaginary.length ? parseImaginary(imaginary[0]) : 0;
  return re === undefined || im === undefined ? undefined : {re, im};
}

function parseReal(term: string): number | undefined {
  return realPattern.test(term) && Number.isFinite(Number(term)) ? Number(term) : undefined;
}

function parseImaginary(term: string): number | undefined {
  const match = imaginaryPattern.exec(term);
  return match ? parseReal(match[1] + (match[2] ?? match[3] ?? "1")) : undefined;
}

import * as v from "valibot";
import {highestOrder} from "../runs.js";

export const mostFilters = 16;

/** A bank that cannot be used. The message is for the reader. */
export class BankError extends Error {
  override readonly name = "BankError";
}

const within = (low: number, high: number, allowed: string) =>
  v.pipe(v.number(allowed), v.minValue(low, allowed), v.maxValue(high, allowed));

const wholeOrder = `a whole number from 1 to ${highestOrder.lowpass}`;

const filterSchema = v.strictObject(
  {
    family: v.picklist(["butterworth", "chebyshev1"], '"butterworth" or "chebyshev1"'),
    centre: within(0, 1e12, "a number of hertz, 0 or more"),
    bandwidth: within(1e-12, 1e12, "a number of hertz, above 0"),
    order: v.pipe(within(1, highestOrder.lowpass, wholeOrder), v.integer(wholeOrder)),
    dip: v.optional(within(0.0001, 0.29, "a number from 0.0001 to 0.29"))
  },
  "an object"
);

const someFilters = `a list of 1 to ${mostFilters} filters`;

const bankSchema = v.strictObject({
  sampleRate: within(0.001, 1e12, "a number of hertz from 0.001 to 1e12"),
  filters: v.pipe(
    v.array(v.unknown(), someFilters),
    v.minLength(1, someFilters),
    v.maxLength(mostFilters, someFilters),
    v.array(filterSchema)
  )
});

export type Bank = v.InferOutput<typeof bankSchema>;
export type BankFilter = Bank["filters"][number];

/** The data as a bank, or else a BankError that names the first fault. */
export function checkBank(data: unknown): Bank {
  const result = v.safeParse(bankSchema, data, {abortEarly: true});
  if (!result.success) throw new BankError(explain(result.issues[0]));
  const {sampleRate, filters} = result.output;
  filters.forEach((filter, index) => {
    const fault = faultOf(filter, sampleRate);
    if (fault) throw new BankError(`Filter ${index + 1}: ${fault}.`);
  });
  return result.output;
}

function faultOf({family, centre, bandwidth, order, dip}: BankFilter, sampleRate: number): string | undefined {
  const top = Math.max(bandwidth, centre + bandwidth / 2);
  if (top >= sampleRate / 2)
    return `its upper edge, ${top} Hz, must be below half the sample rate (${sampleRate / 2} Hz)`;
  if (centre > bandwidth / 2 && order > highestOrder.bandpass) {
    return `order is ${order}, but a band-pass can have at most ${highestOrder.bandpass}`;
  }
  return family === "chebyshev1" && dip === undefined ? "a Chebyshev filter needs a dip" : undefined;
}

function explain({path, input, received, expected, message}: v.BaseIssue<unknown>): string {
  const [setting, index, field] = path?.map(({key}) => key) ?? [];
  const name = String(field ?? (index === undefined ? setting : "it"));
  const brief = (text: string): string => (text.length > 40 ? `${text.slice(0, 39)}…` : text);
  const where = index === undefined ? "" : `Filter ${Number(index) + 1}: `;
  if (expected === "never") return `${where}“${brief(name)}” is not a setting of a filter bank.`;
  if (input === undefined) return `${where}${name} is missing.`;
  const value = Array.isArray(input) ? `a list of ${input.length}` : brief(received);
  return `${where}${name} is ${value}, but must be ${message}.`;
}

/** A low-pass and five octave bands that meet edge to edge. */
export const octaveBank: Bank = {
  sampleRate: 16000,
  filters: [0, 1, 2, 3, 4, 5].map((i) => ({
    family: "butterworth",
    centre: i && 75 * 2 ** i,
    bandwidth: i ? 50 * 2 ** i : 100,
    order: 4
  }))
};

import {readFileSync} from "node:fs";
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {frequencyResponse, fromSections} from "../../src/dsp/index.js";
import {BankError, checkBank, octaveBank} from "../../src/chapters/impulse-invariance/bank/bank.js";
import {designBank} from "../../src/chapters/impulse-invariance/bank/design.js";
import {readBank, writeBank} from "../../src/chapters/impulse-invariance/bank/file.js";

const stored = readFileSync("test/fixtures/formats/filter-bank-v1.json", "utf8");
const read = (text) => readBank(Buffer.from(text));
const changed = (changes) => JSON.stringify({...JSON.parse(stored), ...changes});
const filter = {family: "butterworth", centre: 1000, bandwidth: 200, order: 3};
const withSecond = (changes) => changed({filters: [filter, {...filter, ...changes}]});
const gains = (design, frequencies) => Array.from(frequencyResponse(design, frequencies).magnitude);

describe("a filter bank's file", () => {
  test("of version 1 opens", () => {
    expect(read(stored)).toEqual({
      sampleRate: 16000,
      filters: [
        {family: "chebyshev1", centre: 0, bandwidth: 1000, order: 5, dip: 0.1},
        {family: "butterworth", centre: 440, bandwidth: 199.97987, order: 3}
      ]
    });
  });

  test("of version 1 still designs the filters whose sections it holds", () => {
    const frequencies = [0, 340, 440, 1000, 3000];
    const expected = JSON.parse(stored).sections.map((rows) =>
      gains(fromSections(rows, {sampleRate: 16000}), frequencies).map((gain) => expect.closeTo(gain, 9))
    );
    expect([...designBank(read(stored))].map((design) => gains(design, frequencies))).toEqual(expected);
  });

  test("opens after an editor has saved it with a byte-order mark, CRLF or UTF-16", () => {
    const windows = `\ufeff${stored.replaceAll("\n", "\r\n")}`;
    expect(read(windows)).toEqual(read(stored));
    expect(readBank(Buffer.from(windows, "utf16le"))).toEqual(read(stored));
  });

  test("gives back any bank that was written to it", () => {
    const between = (min, max) => fc.double({min, max, noNaN: true});
    const filters = fc.record({
      family: fc.constantFrom("butterworth", "chebyshev1"),
      centre: between(0, 5000),
      bandwidth: between(1, 4000),
      order: fc.integer({min: 1, max: 15}),
      dip: between(0.001, 0.29)
    });
    const banks = fc.record({
      sampleRate: between(16000, 96000),
      filters: fc.array(filters, {minLength: 1, maxLength: 16})
    });
    const survives = fc.property(banks, (bank) => void expect(read(writeBank(bank, []))).toEqual(bank));
    fc.assert(survives, {seed: 1});
  });

  test.each(
    [
      ["", "The file is empty."],
      [stored.slice(0, 200), "it is not JSON"],
      ["RIFF\0\0\0\u0001WAVE", "it is not text"],
      ["null", "This is not a filter bank"],
      [changed({format: "other"}), "This is not a filter bank"],
      [changed({version: 2}), "version 2, from a newer Unit Circle"],
      [changed({version: "1"}), "version must be the number 1"],
      [" ".repeat(1_000_001), "larger than 1 MB"],
      [changed({sampleRate: undefined}), "sampleRate is missing."],
      [changed({sampleRate: -1}), "sampleRate is -1, but must be"],
      [changed({filters: []}), "filters is a list of 0, but must be a list of 1 to 16 filters."],
      [changed({filters: new Array(17).fill(filter)}), "filters is a list of 17"],
      [changed({filters: [7]}), "Filter 1: it is 7, but must be an object."],
      [withSecond({family: "bessel"}), 'Filter 2: family is "bessel"'],
      [withSecond({centre: "1 kHz"}), 'Filter 2: centre is "1 kHz", but must be a number of hertz'],
      [withSecond({order: 2.5}), "Filter 2: order is 2.5, but must be a whole number from 1 to 30."],
      [withSecond({order: 16}), "Filter 2: order is 16, but a band-pass can have at most 15."],
      [withSecond({centre: 7950}), "Filter 2: its upper edge, 8050 Hz, must be below half the sample rate (8000 Hz)."],
      [withSecond({family: "chebyshev1"}), "Filter 2: a Chebyshev filter needs a dip."],
      [withSecond({level: 0.5}), "Filter 2: “level” is not a setting"]
    ].map(([text, message]) => ({text, message}))
  )("is refused with: $message", ({text, message}) => {
    expect(() => read(text)).toThrow(BankError);
    expect(() => read(text)).toThrow(message);
  });
});

describe("designing a bank", () => {
  test("the octave bank's neighbours cross at 1/√2", () => {
    [...designBank(checkBank(octaveBank))].forEach((design, i) => {
      for (const gain of gains(design, i ? [50 * 2 ** i, 100 * 2 ** i] : [100])) expect(gain).toBeCloseTo(0.707, 2);
    });
  });

  test("a filter that double precision cannot hold is named", () => {
    const bank = read(withSecond({bandwidth: 1e-11}));
    expect(() => [...designBank(bank)]).toThrow("Filter 2 cannot be designed.");
  });
});

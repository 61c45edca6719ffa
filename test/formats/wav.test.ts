import {describe, expect, test} from "vitest";
import {readSignal, signalLimits, writeWav} from "../../src/formats/index.js";
import {buildWav} from "./build-wav.js";

const left = [0, 0.5, -1, -0.25, 127 / 128];
const right = [-1 / 128, 0, 0.125, 0.75, -0.5];
const frames = left.map((value, n) => [value, right[n]]);
const samplesOf = (bytes) => readSignal(bytes).channels.map(({samples}) => [...samples]);

describe.each(["RIFF", "RIFX", "RF64"])("a %s file", (container) => {
  const encodings = [...[8, 12, 16, 20, 24, 32].map((bits) => [bits, false]), [32, true], [64, true]];
  test.each(encodings)("of %i bits (float: %s) reads the same in plain and extensible form", (bits, float) => {
    for (const extensible of [false, true]) {
      const bytes = buildWav({frames, bits, float, container, extensible});
      expect(samplesOf(bytes)).toEqual([left, right]);
      expect(readSignal(bytes)).toMatchObject({sampleRate: 8000, warnings: []});
    }
  });
});

test("chunks of odd size before the format are skipped", () => {
  expect(samplesOf(buildWav({frames, before: [["bext", [1, 2, 3]]]}))).toEqual([left, right]);
});

test("a view into a larger buffer and a bare ArrayBuffer both read", () => {
  const bytes = buildWav({frames});
  expect(samplesOf(Uint8Array.of(9, ...bytes).subarray(1))).toEqual([left, right]);
  expect(samplesOf(bytes.buffer)).toEqual([left, right]);
});

test("a file cut short gives its whole frames and a warning", () => {
  const {channels, warnings} = readSignal(buildWav({frames}).subarray(0, 44 + 14));
  expect([...channels[1].samples]).toEqual(right.slice(0, 3));
  expect(warnings).toEqual(["The file is cut short: it holds 3 of 5 samples."]);
});

test.each([0, 0xffffffff])("a recording whose length was left at %i is read to the end", (dataSize) => {
  const bytes = buildWav({frames, dataSize});
  expect(samplesOf(bytes)).toEqual([left, right]);
  expect(readSignal(bytes).warnings[0]).toMatch(/gives no length/);
});

test("a given sample rate overrides the header, with a warning", () => {
  const {sampleRate, warnings} = readSignal(buildWav({frames}), {sampleRate: 4000});
  expect(sampleRate).toBe(4000);
  expect(warnings[0]).toMatch(/8000 Hz; the 4000 Hz given/);
});

test.each([
  [buildWav({frames, code: 17}), /compressed \(IMA ADPCM\)/],
  [buildWav({frames, sampleRate: 0}), /sample rate of 0/],
  [buildWav({frames, bits: 64}), /64-bit samples/],
  [buildWav({frames: [[0], [NaN]], bits: 32, float: true}), /Sample 1 of channel 1 is NaN/],
  [buildWav({frames}).subarray(0, 30), /no data chunk/],
  [Buffer.from("RIFF\0\0\0\0AVI LIST"), /type “AVI ”/],
  [Buffer.from("fLaC\0\0\0\0"), /FLAC audio.*Convert it to WAV/],
  [Buffer.from("PK\x03\x04"), /workbook.*CSV/],
  [new Uint8Array(), /empty/]
])("a file that cannot be read gets a message that names the cause (%#)", (bytes, message) => {
  expect(() => readSignal(bytes)).toThrow(message);
});

test("files past the limits are refused", () => {
  const large = new Uint8Array(signalLimits.wavBytes + 1);
  large.set(buildWav({frames, bits: 8, dataSize: 0xffffffff}));
  expect(() => readSignal(large)).toThrow(/251 MB. The limit is 250 MB/);
  expect(() => readSignal(large.subarray(0, 65e6))).toThrow(/the limit is 64 million/);
  expect(() => readSignal(large.subarray(100, 51e6))).toThrow(/50 MB for a table/);
});

test("options that make no sense are refused by name", () => {
  const bytes = buildWav({frames});
  expect(() => readSignal(bytes, {samplerate: 1})).toThrow(/no option samplerate/);
  expect(() => readSignal(bytes, {sampleRate: -1})).toThrow(/sampleRate is -1/);
  expect(() => readSignal("1\n2")).toThrow(/bytes of a file/);
});

describe("writeWav", () => {
  const signal = {sampleRate: 8000, channels: [{samples: left}, {samples: right}]};

  test.each(["int16", "int24", "float32"])("writes %s that reads back", (encoding) => {
    expect(samplesOf(writeWav(signal, {encoding}))).toEqual([left, right]);
  });

  test("clips integers, and keeps floats, beyond full scale", () => {
    const loud = {sampleRate: 8000, channels: [{samples: [2, -2]}]};
    expect(samplesOf(writeWav(loud, {encoding: "int16"}))).toEqual([[32767 / 32768, -1]]);
    expect(samplesOf(writeWav(loud))).toEqual([[2, -2]]);
  });

  test("refuses what a WAV file cannot hold", () => {
    expect(() => writeWav({...signal, sampleRate: 0.5})).toThrow(/0.5 Hz/);
    expect(() => writeWav({...signal, channels: [{samples: [0]}, {samples: []}]})).toThrow(/Channel 2 has 0/);
    expect(() => writeWav({...signal, channels: [{samples: [NaN]}]})).toThrow(/is NaN/);
  });
});

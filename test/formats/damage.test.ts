import {readdirSync, readFileSync} from "node:fs";
import fc from "fast-check";
import {expect, test} from "vitest";
import {FormatError, readSignal} from "../../src/formats/index.js";
import {buildWav} from "./build-wav.js";
import {damaged} from "./damaged.js";

const folder = new URL("../fixtures/tables/", import.meta.url);
const frames = Array.from({length: 12}, (_, n) => [n / 16, -n / 16]);
const files = [
  ...readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder))]),
  ["dated rows", Buffer.from(frames.map(([v], n) => `01/02/2024 10:00:${10 + n},5;${v}`).join("\n"))],
  ["a bare column", Buffer.from(frames.map(([v]) => v).join("\n"))],
  ["16-bit RIFF", buildWav({frames})],
  ["24-bit extensible RIFX", buildWav({frames, bits: 24, container: "RIFX", extensible: true})],
  ["float RF64", buildWav({frames, bits: 32, float: true, container: "RF64"})]
];

test.each(files)("damage to %s gives a sound signal or a FormatError", (_, bytes) => {
  fc.assert(
    fc.property(damaged(bytes), fc.constantFrom({}, {sampleRate: 100}), (file, options) => {
      let signal;
      try {
        signal = readSignal(file, options);
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        expect(error.message).not.toMatch(/undefined|\[object/);
        return;
      }
      expect(signal.sampleRate > 0 && signal.sampleRate < Infinity).toBe(true);
      expect(new Set(signal.channels.map(({samples}) => samples.length)).size).toBe(1);
      expect(signal.channels.every(({samples}) => samples.length > 0 && samples.every(Number.isFinite))).toBe(true);
    }),
    {seed: 4, numRuns: Number(process.env.DAMAGE_RUNS ?? 300)}
  );
});

test.each(['"', "1", "1,", " ", "1 ", "(", "1:", "a", "-"])(
  "long lines of %j are dealt with, not dwelt on",
  (piece) => {
    const text = `${piece.repeat(9000)}x\n`.repeat(50);
    expect(() => readSignal(Buffer.from(text))).toThrow(FormatError);
  }
);

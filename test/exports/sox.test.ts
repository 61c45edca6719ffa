import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {fromSections, impulseResponse, toSections} from "../../src/dsp/index.js";
import {readSignal, writeWav} from "../../src/formats/index.js";
import {all, errorOf, input, scratch} from "./cases.js";

const wav = (sampleRate) => writeWav({sampleRate, channels: [{samples: input}]});

/** SoX rounds to 32-bit integers after each effect, the sections that follow amplify that, and floats get 24 bits. */
function roundOffBound(filter) {
  const sections = toSections(filter);
  const worstGain = (rest) =>
    impulseResponse(fromSections(rest), input.length).reduce((sum, h) => sum + Math.abs(h), 0);
  return sections.slice(1).reduce((sum, _, i) => sum + 2 ** -32 * worstGain(sections.slice(i + 1)), 2 ** -24);
}

test.each(all)("SoX runs %s", (_, filter) => {
  const folder = scratch();
  folder.export(filter, "sox");
  folder.write("in put.wav", wav(filter.sampleRate));
  folder.run("sh", "my_filter.sh", "in put.wav", "out.wav");
  const [{samples}] = readSignal(readFileSync(folder.path("out.wav"))).channels;
  expect(errorOf(samples, filter)).toBeLessThan(roundOffBound(filter));
});

test("the script refuses a file at another rate", () => {
  const folder = scratch();
  folder.export(all[0][1], "sox");
  folder.write("in.wav", wav(44100));
  expect(() => folder.run("sh", "my_filter.sh", "in.wav", "out.wav")).toThrow(/for 48000 Hz, but in.wav is at 44100/);
});

test.each(["-b 8", "-b 16 -B", "-b 24", "-b 32 -e signed", "-b 64 -e float"])(
  "a file that SoX writes with %s reads",
  (flags) => {
    const folder = scratch();
    folder.write("in.wav", wav(8000));
    folder.run("sox", "-D", "in.wav", ...flags.split(" "), "out.wav");
    const [{samples}] = readSignal(readFileSync(folder.path("out.wav"))).channels;
    expect(Math.max(...input.map((value, n) => Math.abs(value - samples[n])))).toBeLessThanOrEqual(
      flags === "-b 8" ? 2 ** -8 : 0
    );
  }
);

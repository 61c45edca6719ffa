import {signals} from "../../src/dsp/index.js";
import {writeWav} from "../../src/formats/index.js";

/** 16-bit stereo at 48 kHz: 200 Hz on the left and 5 kHz on the right, one second repeated. */
export function longStereoWav(minutes: number): Buffer {
  const sampleRate = 48000;
  const channels = [200, 5000].map((frequency) => ({
    samples: signals.sine(sampleRate, {frequency, amplitude: 0.5, sampleRate})
  }));
  const second = writeWav({sampleRate, channels}, {encoding: "int16"});
  const file = Buffer.concat([second.subarray(0, 44), ...Array(60 * minutes).fill(second.subarray(44))]);
  file.writeUInt32LE(file.length - 8, 4);
  file.writeUInt32LE(file.length - 44, 40);
  return file;
}

/** Builds WAV files byte by byte, independently of the writer under test. */
export function buildWav({
  frames,
  bits = 16,
  float = false,
  container = "RIFF",
  extensible = false,
  sampleRate = 8000,
  code = float ? 3 : 1,
  before = [] as [string, number[]][],
  dataSize = undefined as number | undefined
}) {
  const little = container !== "RIFX";
  const width = Math.ceil(bits / 8);
  const ordered = (bytes) => (little ? bytes : bytes.reverse());
  const int = (value, size) =>
    ordered(Array.from({length: size}, (_, i) => Number((BigInt(value) >> BigInt(8 * i)) & 255n)));
  const text = (tag) => [...Buffer.from(tag)];
  const chunk = (tag, body, size = body.length) => [
    ...text(tag),
    ...int(size, 4),
    ...body,
    ...(body.length % 2 ? [0] : [])
  ];
  const sample = (value) =>
    float
      ? ordered([...new Uint8Array((bits === 32 ? Float32Array : Float64Array).of(value).buffer)])
      : int(value * 2 ** (8 * width - 1) + (bits === 8 ? 128 : 0), width);

  const frameSize = frames[0].length * width;
  const format = [
    ...int(extensible ? 0xfffe : code, 2),
    ...int(frames[0].length, 2),
    ...int(sampleRate, 4),
    ...int(sampleRate * frameSize, 4),
    ...int(frameSize, 2),
    ...int(bits, 2),
    ...(extensible ? [...int(22, 2), ...int(bits, 2), ...int(0, 4), ...int(code, 4), ...Array(12).fill(0)] : [])
  ];
  const data = frames.flat().flatMap(sample);
  const long = container === "RF64";
  const body = [
    ...text("WAVE"),
    ...(long ? chunk("ds64", [...int(0, 8), ...int(data.length, 8), ...int(frames.length, 8), ...int(0, 4)]) : []),
    ...before.flatMap(([tag, bytes]) => chunk(tag, bytes)),
    ...chunk("fmt ", format),
    ...chunk("data", data, long ? 0xffffffff : dataSize),
    ...(dataSize === undefined ? chunk("LIST", text("INFO")) : [])
  ];
  return Uint8Array.from(chunk(container, body, long ? 0xffffffff : undefined));
}

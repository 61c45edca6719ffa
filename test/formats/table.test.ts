import {readFileSync} from "node:fs";
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {FormatError, readSignal, writeTable} from "../../src/formats/index.js";

const values = [0.12, 0.48, -0.36, -1.24, 0.8, 0.04, 2.5, -0.72];
const read = (text, options?) => readSignal(typeof text === "string" ? Buffer.from(text) : text, options);
const table = (heading, row) => [heading, ...values.map(row)].filter((line) => line !== null).join("\n");
const comma = (value) => String(value).replace(".", ",");
const timed = (times, heading = "time (s),v") => [heading, ...times.map((time) => `${time},0.5`)].join("\n");
const range = (length) => Array.from({length}, (_, n) => n);

function expectValues(signal, sampleRate) {
  expect(signal.channels.map(({samples}) => [...samples])).toEqual([values]);
  expect(signal.sampleRate).toBe(sampleRate);
}

function failure(text, options?) {
  try {
    read(text, options);
  } catch (error) {
    expect(error).toBeInstanceOf(FormatError);
    return error;
  }
  throw new Error("The table was read.");
}

test.each([
  ["plain.csv", 1000, ["value"]],
  ["phone-sensor.csv", 200, ["Acceleration x (m/s^2)"]],
  ["scope-indexed.csv", 50000, ["CH1 (Volt)"]],
  ["scope-preamble.csv", 10000, ["CH1", "CH2"]],
  ["scope-side-notes.csv", 25000, ["Column 5"]],
  ["spreadsheet-cp1251.csv", 400, ["Напряжение, В"]]
])("%s reads at %i Hz", (file, rate, names) => {
  const {sampleRate, channels} = read(readFileSync(new URL(`../fixtures/tables/${file}`, import.meta.url)));
  expect(sampleRate).toBe(rate);
  expect(channels.map(({name}) => name)).toEqual(names);
  expect([...channels[0].samples]).toEqual([...values, ...values, ...values]);
});

test("every combination of encoding, separator, decimal mark, quoting and line end gives the same samples", () => {
  const encoders = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(text, "latin1"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    (text) => Buffer.from(text, "utf16le"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()
  ];
  for (const separator of [",", ", ", ";", "\t", "|", "   "]) {
    for (const [number, quoted] of [String, comma].flatMap((number) => [false, true].map((q) => [number, q]))) {
      if (number === comma && !quoted && separator.includes(",")) continue;
      if (number === comma && separator === ", ") continue;
      const join = (...cells) => cells.map((cell) => (quoted ? `"${cell}"` : cell)).join(separator);
      const text = table(join("t (µs)", "Länge"), (value, n) => join(number(n * 12.5), number(value)));
      for (const end of ["\n", "\r\n", "\r", "\r\r\n"]) {
        for (const encode of encoders) {
          const signal = read(encode(`${text}\n`.replaceAll("\n", end)));
          expectValues(signal, 80000);
          expect(signal.channels[0].name).toBe("Länge");
        }
      }
    }
  }
});

describe("layouts", () => {
  test.each([
    ["a row of units", table("Time,Channel A\n(ms),(V)\n", (v, n) => `${2 * n},${v}`)],
    ["numbered channels", table("x-axis,1\nsecond,Volt", (v, n) => `+${2 * n}E-03,${v}`)],
    ["a commented heading", table("# time (ms)  volts (V)", (v, n) => ` ${2 * n}   ${v}`)],
    ["Excel's separator line", table("sep=;\nt_ms;v", (v, n) => `${2 * n};${comma(v)}`)],
    ["an index before the time", table(",timeMs,v", (v, n) => `${n},${2 * n},${v}`)],
    ["time in the last column", table("v,Zeit [ms]", (v, n) => `${v},${2 * n}`)],
    ["a rate in a note", table("# Sampling rate: 0.5 kHz", (v) => v)],
    ["an interval in a note, and an index", table("dt = 2 ms\nSample,v", (v, n) => `${n + 1},${v}`)],
    ["a date above the heading", table("2024-03-01\n7,3\nmillis,v", (v, n) => `${2 * n},${v}`)],
    ["empty lines between rows", table("t (ms),v", (v, n) => `${2 * n},${v}\n`)],
    ["Unix time", table("timestamp (ns),v", (v, n) => `17100000000${10 + 2 * n}000000,${v}`)],
    ["typographic minus signs", table("t (ms)\tv", (v, n) => `${2 * n}\t${String(v).replace("-", "−")}`)]
  ])("a table with %s reads without a warning", (_, text) => {
    expectValues(read(text), 500);
    expect(read(text).warnings).toEqual([]);
  });

  test("a column of text and a footer are left out, each with a warning", () => {
    const signal = read(`${table("t (ms),state,v", (v, n) => `${2 * n},ok,${v}`)}\nTotal,,1.54\n`);
    expectValues(signal, 500);
    expect(signal.warnings).toEqual([expect.stringMatching(/“state” was left out/), expect.stringMatching(/^Line 10/)]);
  });

  test("a last line that was cut off is left out with a warning", () => {
    const signal = read(`${table("t (ms),v", (v, n) => `${2 * n},${v}`)}\n16,`);
    expectValues(signal, 500);
    expect(signal.warnings[0]).toMatch(/^Line 10/);
  });

  test("a temperature headed T and a first channel headed x are not time", () => {
    for (const heading of ["T (°C)", "x"]) {
      const text = table(`${heading},y`, (v, n) => `${heading === "x" ? v : 20 + n / 10},${v}`);
      expect(failure(text).option).toBe("sampleRate");
      expect(read(text, {sampleRate: 5}).channels).toHaveLength(2);
    }
  });

  test("the options name a time column that the heading does not", () => {
    const text = table("v,aika", (v, n) => `${v},${2 * n}`);
    expectValues(read(text, {timeColumn: 2, timeUnit: "ms"}), 500);
    expect(read(timed([0, 1, 2]), {timeColumn: "none", sampleRate: 9}).channels).toHaveLength(2);
  });
});

describe("numbers that can be read in two ways", () => {
  const samples = (text, options?) => read(text, {sampleRate: 1, ...options}).channels.map((c) => [...c.samples]);

  test("a bare column with decimal commas is one column when any line shows it", () => {
    expectValues(read(table(null, comma), {sampleRate: 7}), 7);
    expect(samples("1,5\n2\n3,25")).toEqual([[1.5, 2, 3.25]]);
  });

  test("otherwise the reader asks, and takes either answer", () => {
    const text = "Voltage, V\n1,5\n7,25\n3,75";
    expect(failure(text, {sampleRate: 1})).toMatchObject({line: 2, option: "decimal"});
    expect(samples(text, {decimal: ","})).toEqual([[1.5, 7.25, 3.75]]);
    expect(samples(text, {decimal: "."})[1]).toEqual([5, 25, 75]);
  });

  test("two names, or a count, make two columns of whole numbers", () => {
    expect(samples("left,right\n1,5\n7,25")).toHaveLength(2);
    expect(samples("0,512\n1,498\n2,530\n3,470")).toEqual([[512, 498, 530, 470]]);
  });

  test("thousands separators are read where another number shows the decimal mark", () => {
    for (const text of ["1.234,5;1\n2.000;7", '"1,234.5",1\n"2,000",7', "1\u00a0234,5;1\n2 000;7", "1'234.5\n2'000"]) {
      expect(samples(text, {timeColumn: "none"})[0]).toEqual([1234.5, 2000]);
    }
  });

  test.each(["a;b\n1,234;5\n987;6", "a;b\n1.234;5\n2.345;6", "a\n1.234\n987"])("%j is not guessed", (text) => {
    expect(failure(text, {sampleRate: 1})).toMatchObject({line: 2, option: "decimal"});
  });

  test("commas for both columns and decimals are refused", () => {
    expect(failure(table("t,v", (v, n) => `0,00${n},${comma(v)}`)).message).toMatch(/^Line 2: there are 4 values/);
  });
});

describe("time", () => {
  test.each([
    ["ISO stamps", (n) => `2024-12-31T23:59:59.${String(4 * n).padStart(3, "0")}Z`, 250],
    ["a change of zone", (n) => (n < 4 ? `2024-03-31 01:59:5${6 + n}+01:00` : `2024-03-31 03:00:0${n - 4}+02:00`), 1],
    ["times across midnight", (n) => (n < 4 ? `23:59:5${6 + n}` : `00:00:0${n - 4}`), 1],
    ["date and time in two columns", (n) => `01.02.2024,10:00:0${n}`, 1],
    ["the twelve-hour clock", (n) => (n < 4 ? `1/2/2024 11:59:5${6 + n} AM` : `1/2/2024 12:00:0${n - 4} PM`), 1],
    ["minutes and seconds", (n) => `12:30.${n}`, 10],
    ["named months", (n) => `${n + 1}-Feb-2024`, 1 / 86400]
  ])("%s give the rate", (_, stamp, rate) => {
    const signal = read(table(null, (v, n) => `${stamp(n)},${v}`));
    expect([...signal.channels[0].samples]).toEqual(values);
    expect(signal.sampleRate / rate).toBeCloseTo(1, 12);
  });

  test("day and month are told apart by the steps, aloud, or not at all", () => {
    expect(read(timed(range(5).map((n) => `0${n + 1}/02/2023`))).warnings[0]).toMatch(/read as day\/month/);
    expect(failure(timed(["01/02/2023", "02/02/2023"])).message).toMatch(/^Line 3.*day\/month or month\/day/);
    expect(failure(timed(["10:00", "10:01"])).message).toMatch(/hours and minutes, or minutes and seconds/);
  });

  test("rounded times give the true rate", () => {
    const cases = fc.constantFrom([360, 3], [256, 3], [128, 3], [44100, 6], [48000, 5], [22050, 5], [3, 2]);
    fc.assert(
      fc.property(
        cases,
        fc.integer({min: 0, max: 999}),
        fc.integer({min: 400, max: 900}),
        ([rate, digits], n0, count) => {
          expect(read(timed(range(count).map((n) => ((n0 + n + 0.01) / rate).toFixed(digits)))).sampleRate).toBe(rate);
        }
      ),
      {seed: 1, numRuns: 60}
    );
    expect(read(timed(range(9000).map((n) => (n / 44100).toPrecision(6)))).sampleRate).toBe(44100);
    expect(read(timed(range(9000).map((n) => Math.fround(n / 100)))).sampleRate).toBe(100);
  });

  test("one lost sample is found on its line, however the times are rounded", () => {
    fc.assert(
      fc.property(fc.constantFrom(1000, 500, 360, 100), fc.integer({min: 1, max: 198}), (rate, lost) => {
        const text = timed(range(200).flatMap((n) => (n === lost ? [] : (n / rate).toFixed(3))));
        expect(failure(text)).toMatchObject({line: lost + 2, message: expect.stringMatching(/gap|uneven/)});
      }),
      {seed: 2, numRuns: 100}
    );
  });

  test.each([
    [[0, 0.01, 0.02, 0.032, 0.04, 0.05], /^Line 5: the time steps are uneven: a step of 0.012 s/],
    [[0, 0.1, 0.2, 0.2, 0.3], /^Line 5: the time is the same/],
    [[0, 0.1, 0.2, 0.1, 0.2], /^Line 5: time runs backwards/],
    [range(200).map((n) => (0.01 * n + 0.001 * Math.max(0, n - 100)).toFixed(3)), /uneven: the times drift/]
  ])("uneven times are refused, unless a rate is given (%#)", (times, message) => {
    expect(failure(timed(times)).message).toMatch(message);
    expect(read(timed(times), {sampleRate: 100}).warnings[0]).toMatch(message);
  });

  test("a missing or strange unit is asked for, or assumed aloud", () => {
    expect(failure(timed([0, 10, 20], "time,v"))).toMatchObject({line: 1, option: "timeUnit"});
    expect(failure(timed([0, 0.5, 1], "time (ticks),v")).message).toMatch(/unknown unit “ticks”/);
    expect(read(timed([0, 10, 20], "time,v"), {timeUnit: "ms"}).sampleRate).toBe(100);
    expect(read(timed([0, 0.5, 1], "time,v")).warnings[0]).toMatch(/read as seconds/);
  });

  test("an index is neither time nor a channel", () => {
    for (const heading of ["n,v", ",v", null]) {
      const text = table(heading, (v, n) => `${n},${v}`);
      expect(failure(text).message).toMatch(/counts the samples but does not time them/);
      expectValues(read(text, {sampleRate: 50}), 50);
    }
  });

  test("times prevail over a note that contradicts them", () => {
    const signal = read(timed([0, 0.5, 1], "Sample rate,100\ntime (s),v"));
    expect(signal).toMatchObject({sampleRate: 2, warnings: [expect.stringMatching(/^Line 1: the note means 100 Hz/)]});
  });
});

test.each([
  ["0.5\n0.25\n\n0.75\n", /^Line 3: an empty line leaves a gap/],
  ["0.5\nNaN\n0.75\n", /^Line 2: “NaN” is no number, and leaves a gap/],
  ["v\nNaN\n0.5\n0.75\n", /^Line 2: “v” holds “NaN”/],
  ["a,b\n0.5,\n0.5,0.1\n0.7,0.2\n", /^Line 2: “b” has no value/],
  ["a,b\n0.5,0.1\n0.7,0.2\n0.1,\n0.2,\n", /^Line 4: “b” has no value/],
  ["a,b\n0.5,0.1\n0.7,0.2\n0.3,1,234.5\n0.1,0.1", /^Line 4: there are more values/],
  [`n,v\n${[0, 1, 2, 3, 4, 6, 7].map((n) => `${n},0.5`).join("\n")}`, /^Line 7: there is a gap.*from 4 to 6/],
  ['"two\nlines",b\n0.5,0.1\n0.7,x\n0.1,0.1', /^Line 4: “b” holds “x”/],
  ['a,b\n0.5,0.1\n"0.7,0.2\n0.1,0.1\n', /^Line 3: a quotation mark is never closed/],
  ["v\n0.5V\n0.7V", /^Line 3: no column of plain numbers/],
  ["0.5\n1e999", /^Line 2: “1e999” is too large/],
  ["1.5,".repeat(9000), /^Line 1: more than 20000 characters/]
])("a faulty table is refused with its line and the cause (%#)", (text, message) => {
  expect(failure(text, {sampleRate: 1}).message).toMatch(message);
});

test("a doubtful first line of a bare column is not dropped in silence", () => {
  expect(read("v\n\n0.5\n0.7", {sampleRate: 1}).warnings).toEqual([expect.stringMatching(/^Line 2 is empty/)]);
  expect(read("v\nabout 0.1\n0.5", {sampleRate: 1}).warnings).toEqual([
    expect.stringMatching(/^Line 2.*for a heading/)
  ]);
});

test("a spreadsheet's count of days is not taken for seconds", () => {
  const text = timed([45000.25, 45000.5, 45000.75], "Date,v");
  expect(failure(text).option).toBe("timeUnit");
  expect(read(text, {timeUnit: "d"}).sampleRate * 86400).toBeCloseTo(4, 9);
});

test("a bare column needs a sample rate", () => {
  expect(failure(table(null, String))).toMatchObject({line: 1, option: "sampleRate"});
});

test("a written table reads back exactly", () => {
  const samples = fc.array(fc.double({noNaN: true, min: -1e30, max: 1e30}), {minLength: 2, maxLength: 50});
  fc.assert(
    fc.property(samples, fc.constantFrom(0.5, 1, 360, 1000, 44100), (doubles, sampleRate) => {
      const channels = [{name: 'a, "b"', samples: Float64Array.from(doubles, (value) => value + 0)}];
      expect(read(writeTable({sampleRate, channels}))).toEqual({sampleRate, channels, warnings: []});
    }),
    {seed: 3}
  );
});

test("a channel's name cannot become a formula", () => {
  expect(writeTable({sampleRate: 1, channels: [{name: "=1+1", samples: [-1]}]})).toBe(`Time (s),"'=1+1"\n0,-1\n`);
});

test("a long table is read to its end, and a fault deep in it is found on its line", () => {
  const lines = ["t (ms),v", ...range(60_000).map((n) => `${n},"${n % 7}.5"`)];
  expect(read(lines.join("\n")).channels[0].samples).toEqual(Float64Array.from(range(60_000), (n) => (n % 7) + 0.5));
  expect(failure(lines.with(50_000, "49999,oops").join("\n")).line).toBe(50_001);
});

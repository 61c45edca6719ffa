import type {Progress} from "../../figures/job.js";
import {fileKind, signatureLength} from "../../formats/file-kind.js";
import {FormatError, writeTable, writeWav} from "../../formats/index.js";
import {checkSize} from "../../formats/limits.js";
import {openSignal} from "../../formats/read-signal.js";
import {sourceOf} from "../../formats/signal.js";
import type {SignalSource} from "../../formats/signal.js";
import {builtIns} from "./built-in.js";
import {allocate, filterSource} from "./filter-source.js";
import type {Filtered, Samples} from "./filter-source.js";
import type {Input, SaveFormat, Side, SignalReport, SignalRequest} from "./messages.js";
import {during} from "./steps.js";
import type {Steps} from "./steps.js";
import {summarize} from "./summarize.js";

type ReadBlob = (blob: Blob) => ArrayBuffer;

/** One value, kept for as long as it is asked for under the same key. */
function keeper<T>(): (key: unknown, make: () => Steps<T>) => Steps<T> {
  let kept: {key: string; value: T} | undefined;
  return function* (about, make) {
    const key = JSON.stringify(about);
    if (kept?.key === key) return kept.value;
    kept = undefined;
    const value = yield* make();
    kept = {key, value};
    return value;
  };
}

/** Answers the page's requests. It keeps the last signal and its output, so a new look costs no new run. */
export function signalSession(
  readBlob: ReadBlob
): (request: SignalRequest) => Generator<Progress<SignalReport | undefined>> {
  const opened = keeper<{source: SignalSource; buffers: Samples[]}>();
  const filtered = keeper<Filtered>();
  const summarized = keeper<Side>();

  function* answer({input, processing, look, save}: SignalRequest, report: SignalReport): Steps<void> {
    const {source, buffers} = yield* opened(input, function* () {
      yield 0;
      const source = open(input, readBlob);
      return {source, buffers: allocate(source)};
    });
    const {read, ...facts} = source;
    const {length, sampleRate, names} = (report.facts = facts);
    const channel = Math.min(look.channel, names.length - 1);
    const before = () => summarize((start, end) => read(channel, start, end), length, sampleRate, look);
    report.before = yield* during(0.05, 0.2, summarized([input, look], before));
    if (processing?.filter.sampleRate !== sampleRate) return;

    const output = yield* during(
      0.2,
      0.85,
      filtered([input, processing], () => filterSource(source, processing, buffers))
    );
    Object.assign(report, {peak: output.peak, remarks: output.remarks});
    const readOutput = (start: number, end: number) => new Float64Array(output.channels[channel].subarray(start, end));
    report.after = yield* during(0.85, 0.95, summarize(readOutput, length, sampleRate, look));
    if (save) report.file = write(source, output, save.format);
  }

  return function* (request) {
    const report: SignalReport = {remarks: []};
    try {
      for (const progress of answer(request, report)) yield {progress, value: undefined};
    } catch (error) {
      if (error instanceof FormatError) report.problem = {message: error.reason, option: error.option};
      else if (error instanceof RangeError || error instanceof DOMException) report.problem = {message: error.message};
      else throw error;
    }
    yield {progress: 1, value: report};
  };
}

function open(input: Input, readBlob: ReadBlob): SignalSource {
  if ("builtIn" in input) {
    const {name, samples} = builtIns[input.builtIn];
    const {sampleRate} = input;
    return sourceOf({sampleRate, channels: [{name, samples: samples(sampleRate)}], warnings: []}, "wav");
  }
  const {file, options} = input;
  checkSize(file.size, "wav");
  checkSize(file.size, fileKind(new Uint8Array(readBlob(file.slice(0, signatureLength)))));
  return openSignal(readBlob(file), options);
}

function write({sampleRate, names}: SignalSource, output: Filtered, format: SaveFormat): Blob {
  const signal = {sampleRate, channels: output.channels.map((samples, i) => ({name: names[i], samples}))};
  // The byte-order mark makes Excel read the names as UTF-8.
  if (format === "csv") return new Blob(["\ufeff", writeTable(signal)], {type: "text/csv"});
  return new Blob([writeWav(signal, {encoding: format})], {type: "audio/wav"});
}

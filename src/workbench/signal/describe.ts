import {plural, significant} from "../../figures/format.js";
import type {Tone} from "../../figures/readouts.js";
import {hertz} from "../design/names.js";
import {builtIns} from "./built-in.js";
import type {Input, SignalReport} from "./messages.js";

/** What the signal is, or what is wrong with it. */
export function describeSignal(
  input: Input,
  {facts, problem, remarks}: SignalReport,
  designRate: number
): [string, Tone] {
  const name = "file" in input ? `${input.file.name}: ` : "";
  if (problem || !facts) return [name + problem?.message, "bad"];
  const {sampleRate, length, names, warnings} = facts;
  if (sampleRate !== designRate) {
    return [`${name}the signal is sampled at ${hertz(sampleRate)}, but the design is for ${hertz(designRate)}.`, "bad"];
  }
  const what =
    "file" in input
      ? `${name}${plural(names.length, "channel")}, ${significant(length / sampleRate, 3)} s at ${hertz(sampleRate)}.`
      : builtIns[input.builtIn].description;
  return [[what, ...warnings, ...remarks].join(" "), "plain"];
}

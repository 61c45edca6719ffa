import type {TimeUnit} from "../signal.js";

const unitWords: [TimeUnit, RegExp][] = [
  ["s", /^(s|secs?|seconds?|sek|sekunden?|secondes|seg|segundos|с|сек|секунды|秒)$/],
  ["ms", /^(ms|msecs?|millis|millisec(ond)?s?|millisekunden|мс|мсек|毫秒)$/],
  ["us", /^([uµμ]s|[uµμ]secs?|micros|microsec(ond)?s?|мкс)$/],
  ["ns", /^(ns|nsecs?|nanos|nanosec(ond)?s?|нс)$/],
  ["min", /^(mins?|minutes?|minuten|мин|хв)$/],
  ["h", /^(h|hrs?|hours?|stunden|ч)$/],
  ["d", /^(d|days?|tage|сут)$/]
];

export function timeUnit(word: string): TimeUnit | undefined {
  const text = word.toLowerCase().replace(/^[([]|[.)\]]+$/g, "");
  return unitWords.find(([, pattern]) => pattern.test(text))?.[0];
}

const timeWord =
  /^(time|times|timestamp|stamp|datetime|date|elapsed|zeit|temps|tiempo|tempo|tijd|tid|czas|čas|время|час|时间|時間)$/;
const counterName = /^(#|№|[nik]|no|nr|idx|id|index|row|seq|sequence|count(er)?|frame|point|samples?|номер|отсч[её]т)$/;

export interface Meaning {
  /** "axis" is a heading that says nothing: none, or "x". */
  role: "time" | "counter" | "axis" | "other";
  unit?: TimeUnit;
  /** What stands where a unit would, if it is not a known one. */
  strangeUnit?: string;
}

/** Reads headings such as "Time (ms)", "t/µs", "time_s", "timeMs", "Время, мс" and "Sample no.". */
export function meaningOf(heading: string): Meaning {
  const text = heading.slice(0, 200);
  const words = text
    .replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, "$1 $2")
    .toLowerCase()
    .split(/[^\p{L}#№]+/u)
    .filter(Boolean);
  const written = /[([,/]\s*([^)\]]+)[)\]]?$/.exec(text)?.[1].replace(/^in /, "");
  const unit = timeUnit(written ?? words.at(-1) ?? "") ?? (written ? undefined : timeUnit(words[0] ?? ""));
  const strangeUnit = unit ? undefined : written;

  // A "T" with some other unit is a temperature.
  if (words.some((word) => timeWord.test(word)) || (words[0] === "t" && !strangeUnit && !/\d/.test(text))) {
    return {role: "time", unit, strangeUnit};
  }
  if (unit) return {role: "axis", unit};
  if (words.some((word) => counterName.test(word))) return {role: "counter"};
  return {role: /^(x|x axis|unnamed)?$/.test(words.join(" ")) && !strangeUnit ? "axis" : "other"};
}

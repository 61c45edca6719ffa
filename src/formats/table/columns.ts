import {FormatError} from "../format-error.js";
import type {ReadOptions} from "../signal.js";
import {meaningOf} from "./vocabulary.js";

export interface Column {
  /** Counted from 0. */
  position: number;
  heading: string;
  cells: string[];
  /** Undefined for dates and times of day. */
  values?: Float64Array;
}

export interface Roles {
  time?: Column;
  counter?: Column;
  signals: Column[];
}

/** Tells the time and the row count from the signals, by heading and by whether the values rise. */
export function assignRoles(columns: Column[], {timeColumn, timeUnit}: ReadOptions): Roles {
  const numeric = columns.filter(({values}) => values);
  if (timeColumn === "none") return {signals: numeric};
  const roles = columns.map((column, i) => roleOf(column, i === 0, numeric.length === 1, timeUnit !== undefined));
  const having = (role: Role): Column[] => columns.filter((_, i) => roles[i] === role);

  const times = having("time");
  const stamps = times.filter(({values}) => !values);
  const time =
    timeColumn === undefined
      ? (times.find(({values, heading}) => values && meaningOf(heading).unit) ?? joinStamps(stamps) ?? times[0])
      : columns.find(({position}) => position === timeColumn - 1);
  if (timeColumn !== undefined && !time) {
    throw new FormatError(`Column ${timeColumn} holds no numbers or dates.`, {option: "timeColumn"});
  }
  const [counter] = having("counter").filter((column) => column !== time);
  return {time, counter, signals: having("signal").filter((column) => column !== time)};
}

type Role = "time" | "counter" | "signal";

function roleOf({heading, values}: Column, first: boolean, alone: boolean, unitGiven: boolean): Role {
  if (!values) return "time";
  if (alone) return "signal";
  const {role, unit} = meaningOf(heading);
  const share = (test: (step: number) => boolean): number =>
    values.reduce((sum, value, n) => sum + Number(n > 0 && test(value - values[n - 1])), 0) / (values.length - 1);
  const rises = share((step) => step > 0) > 0.9;
  const counts = Number.isInteger(values[0]) && share((step) => step === 1) > 0.75;

  // A later column such as "Reaction time (ms)" is a signal.
  if (role === "time") return first || rises ? "time" : "signal";
  if (counts && (role === "counter" || (first ? !unit && !unitGiven : role === "axis" && !unit))) return "counter";
  return first && rises && (role === "axis" || unitGiven) ? "time" : "signal";
}

/** A date in one column and the time of day in another make one stamp. */
function joinStamps(stamps: Column[]): Column | undefined {
  const date = stamps.find(({cells}) => !cells[0].includes(":"));
  const clock = stamps.find(({cells}) => /^\d+:/.test(cells[0]));
  return date && clock ? {...clock, cells: clock.cells.map((cell, n) => `${date.cells[n]} ${cell}`)} : stamps[0];
}

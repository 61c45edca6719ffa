const pattern = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?\s*(Z|[+-](?:0\d|1[0-4]):[0-5]\d)?)?$/;

/** Whether `text` is a day of the calendar, with or without a time and an offset from UTC. */
export function isDueDate(text: string): boolean {
  const clock = pattern.test(text) && readDueDate(text).clock;
  // Date rolls 30 February over into March, so compare what comes back.
  return clock !== false && (new Date(`${clock}Z`).toJSON()?.startsWith(clock) ?? false);
}

export function isTimeZone(timeZone: string): boolean {
  try {
    offsetAt(0, timeZone);
    return true;
  } catch {
    return false;
  }
}

/** ISO 8601 with an offset, so that it is the same instant wherever it is read. A day alone means its last second. */
export function resolveDueDate(text: string, timeZone: string): string {
  const {clock, offset} = readDueDate(text);
  if (offset) return clock + offset;
  // The offset depends on the instant, which depends on the offset: the first guess is at most a clock change out.
  const guess = offsetAt(Date.parse(`${clock}Z`), timeZone);
  return clock + offsetAt(Date.parse(clock + guess), timeZone);
}

function readDueDate(text: string): {clock: string; offset?: string} {
  const [, day, time, seconds = ":00", offset] = pattern.exec(text)!;
  return {clock: `${day}T${time ? time + seconds : "23:59:59"}`, offset};
}

function offsetAt(instant: number, timeZone: string): string {
  const text = new Intl.DateTimeFormat("en", {timeZone, timeZoneName: "longOffset"}).format(instant);
  return /GMT([+-]\d\d:\d\d)/.exec(text)?.[1] ?? "+00:00";
}

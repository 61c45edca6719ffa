export type DateOrder = "day/month" | "month/day";

const months = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const part = String.raw`(\d{1,4}|[a-z]{3,9})`;
const date = String.raw`${part}([-/. ])${part}(?:\2|, )(\d{1,4})`;
const clock = String.raw`(\d{1,3}):(\d\d)(?::(\d\d))?(?:[.,](\d{1,12}))?\s?([ap]m)?`;
const zone = String.raw`(?:z|utc|gmt)?(?:([-+])(\d\d):?(\d\d)?)?`;
const stampPattern = new RegExp(`^(?:${date}(?:$|t|,? {1,2}|_))?(?:${clock} ?${zone})?$`, "i");

/** A date, a time of day or both. Whole seconds are kept apart from the fraction, whose digits a sum would lose. */
export interface Stamp {
  seconds: number;
  fraction: number;
  /** The step of the last digit, in seconds. */
  resolution: number;
  hasDate: boolean;
  /** Like 12:30 with no date, which may be hours and minutes or minutes and seconds. */
  vague: boolean;
}

export function isStamp(cell: string): boolean {
  return (parseStamp(cell, "day/month") ?? parseStamp(cell, "month/day")) !== undefined;
}

/** `order` is used only where the date itself leaves it open. */
export function parseStamp(cell: string, order: DateOrder): Stamp | undefined {
  const match = cell === "" ? null : stampPattern.exec(cell);
  if (!match) return undefined;
  const [, a, mark, b, c, first, second, third, digits, half, sign, zoneHours, zoneMinutes] = match;
  const hasDate = a !== undefined;
  const midnight = hasDate ? dateSeconds([a, b, c], mark, order) : 0;
  if (midnight === undefined) return undefined;
  if (first === undefined) return {seconds: midnight, fraction: 0, resolution: 86400, hasDate, vague: false};

  const noHours = third === undefined && digits !== undefined;
  const [hours, minutes, seconds] = (noHours ? [0, first, second] : [first, second, third ?? 0]).map(Number);
  if (Number(second) > 59 || seconds > 60) return undefined;
  const hour = half ? (hours % 12) + (half.toLowerCase() === "pm" ? 12 : 0) : hours;
  const offset = sign ? Number(`${sign}1`) * (60 * Number(zoneHours) + Number(zoneMinutes ?? 0)) : 0;
  return {
    seconds: midnight + 3600 * hour + 60 * (minutes - offset) + seconds,
    fraction: digits ? Number(`0.${digits}`) : 0,
    resolution: digits ? 10 ** -digits.length : third ? 1 : 60,
    hasDate,
    vague: !hasDate && !third && !digits && !half
  };
}

function dateSeconds(parts: string[], mark: string, order: DateOrder): number | undefined {
  const named = parts.findIndex((text) => /[a-z]/i.test(text));
  if (mark === " " && named < 0) return undefined;
  const [a, b, c] = parts.map((text, i) => (i === named ? months.indexOf(text.slice(0, 3).toLowerCase()) + 1 : +text));
  const dayFirst = named < 0 ? mark === "." || order === "day/month" : named === 1;
  const [year, month, day] = /^\d{4}$/.test(parts[0]) ? [a, b, c] : dayFirst ? [c, b, a] : [c, a, b];
  const time = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  return time.getUTCMonth() === month - 1 && time.getUTCDate() === day ? time.getTime() / 1000 : undefined;
}

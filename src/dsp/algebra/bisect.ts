/** The point between `low` and `high` at which `isBelow` turns from true to false, to the last digit. */
export function bisect(low: number, high: number, isBelow: (x: number) => boolean): number {
  for (let middle; (middle = (low + high) / 2) > low && middle < high;) {
    if (isBelow(middle)) low = middle;
    else high = middle;
  }
  return high;
}

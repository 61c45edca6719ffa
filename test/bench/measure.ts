export interface Row {
  what: string;
  beside: string;
  /** How many times faster than the peer, unless the target says otherwise. NaN if the peer is not installed. */
  ratio: number;
  /** Such as "≥ 4" or "≤ 1.3". */
  target: string;
  detail: string;
}

/** Each task's best time in milliseconds. The tasks take turns, so that a busy spell falls on all alike. */
export function bestTimes<Name extends string>(
  tasks: Record<Name, () => unknown>,
  rounds: number
): Record<Name, number> {
  const best = {} as Record<Name, number>;
  for (let round = 0; round < rounds; round++) {
    for (const name of Object.keys(tasks) as Name[]) {
      const start = performance.now();
      tasks[name]();
      best[name] = Math.min(best[name] ?? Infinity, performance.now() - start);
    }
  }
  return best;
}

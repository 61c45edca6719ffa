/** Long work that can be paused: it yields the fraction done, and returns its result. */
export type Steps<T> = Generator<number, T>;

/** Samples handled between two chances to pause. */
export const blockLength = 2 ** 16;

/** Runs `steps` as the part of a larger task from one fraction to another. */
export function* during<T>(from: number, to: number, steps: Steps<T>): Steps<T> {
  for (;;) {
    const {done, value} = steps.next();
    if (done) return value;
    yield from + (to - from) * value;
  }
}
